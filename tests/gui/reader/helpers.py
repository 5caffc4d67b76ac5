TEXT = "ذهب الطالب إلى المدرسة.\nثم قرأ الطالب كتابه مع زغطفوشي."


def reading(user, text=TEXT):
    user.launch().press("Ctrl+2")
    return user.paste(text).page


def words(page):
    return [word for word in page.source.words(0, len(page.source.text)) if word.selectable]
