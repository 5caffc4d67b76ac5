<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar">
<context>
    <name></name>
    <message>
        <source>How well you know this word</source>
        <translation>مدى معرفتك بهذه الكلمة</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>الأجزاء</translation>
    </message>
    <message>
        <source>Dictionary form</source>
        <translation>الصيغة المعجمية</translation>
    </message>
    <message>
        <source>Other readings</source>
        <translation>قراءات أخرى</translation>
    </message>
    <message>
        <source>Other endings</source>
        <translation>أوجه إعراب أخرى</translation>
    </message>
    <message>
        <source>In the text</source>
        <translation>في النص</translation>
    </message>
    <message>
        <source>In the phrase</source>
        <translation>في العبارة</translation>
    </message>
    <message>
        <source>Point at a word, click it, or press an arrow key to see what it means.</source>
        <translation>أشر إلى كلمة أو انقر عليها أو اضغط أحد مفاتيح الأسهم لترى معناها.</translation>
    </message>
    <message>
        <source>Word card</source>
        <translation>بطاقة الكلمة</translation>
    </message>
    <message>
        <source>You chose this reading.</source>
        <translation>أنت اخترت هذه القراءة.</translation>
    </message>
    <message>
        <source>Not sure of the meaning here: see the others.</source>
        <translation>المعنى هنا غير مؤكَّد: انظر المعاني الأخرى.</translation>
    </message>
    <message>
        <source>Dialect: the word may be said or meant otherwise.</source>
        <translation>عامية: قد يختلف نطق الكلمة أو معناها.</translation>
    </message>
    <message>
        <source>Not in the dictionary: the vowels and grammar are a guess.</source>
        <translation>ليست في المعجم، فتشكيلها وإعرابها تخمين.</translation>
    </message>
    <message>
        <source>Not sure: this reading is {0} likely.</source>
        <translation>غير مؤكدة: احتمال هذه القراءة {0}.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>More readings ({0})</source>
        <translation>مزيد من القراءات ({0})</translation>
    </message>
    <message>
        <source>All its words ({0})</source>
        <translation>كل كلماته ({0})</translation>
    </message>
    <message>
        <source>That step was taken in Annotate; undo or redo it there.</source>
        <translation>جرت هذه الخطوة في وضع التوسيم، فتراجع عنها أو أعدها هناك.</translation>
    </message>
    <message>
        <source>Undone: {0}</source>
        <translation>تم التراجع عن: {0}</translation>
    </message>
    <message>
        <source>Redone: {0}</source>
        <translation>تمت إعادة: {0}</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>نُسخ</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>نسخ</translation>
    </message>
    <message>
        <source>Copy with vowels</source>
        <translation>نسخ مع التشكيل</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>تحديد الكل</translation>
    </message>
    <message>
        <source>Find in this text…</source>
        <translation>البحث في هذا النص…</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>النتيجة التالية</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>النتيجة السابقة</translation>
    </message>
    <message>
        <source>Look up a word</source>
        <translation>البحث عن كلمة</translation>
    </message>
    <message>
        <source>Save as a phrase</source>
        <translation>حفظها عبارةً</translation>
    </message>
    <message>
        <source>This word has no table of forms.</source>
        <translation>ليس لهذه الكلمة جدول تصريف.</translation>
    </message>
    <message>
        <source>Mark this page’s new words as known</source>
        <translation>اعتبار كلمات هذه الصفحة الجديدة معروفة</translation>
    </message>
    <message>
        <source>New to me</source>
        <translation>جديدة عليّ</translation>
    </message>
    <message>
        <source>I am learning it</source>
        <translation>أتعلمها</translation>
    </message>
    <message>
        <source>I know it</source>
        <translation>أعرفها</translation>
    </message>
    <message>
        <source>This reading is right</source>
        <translation>هذه القراءة صحيحة</translation>
    </message>
    <message>
        <source>Show every reading</source>
        <translation>عرض كل القراءات</translation>
    </message>
    <message>
        <source>Forget my choice of reading</source>
        <translation>إلغاء اختياري للقراءة</translation>
    </message>
    <message>
        <source>Choose or type a gloss…</source>
        <translation>اختيار معنى أو كتابته…</translation>
    </message>
    <message>
        <source>Forget my gloss</source>
        <translation>نسيان المعنى الذي وضعته</translation>
    </message>
    <message>
        <source>Save as a phrase…</source>
        <translation>حفظها عبارةً…</translation>
    </message>
    <message>
        <source>Conjugation or declension…</source>
        <translation>التصريف أو الإعراب…</translation>
    </message>
    <message>
        <source>No vowels</source>
        <translation>بلا تشكيل</translation>
    </message>
    <message>
        <source>Inner vowels</source>
        <translation>تشكيل بنية الكلمة</translation>
    </message>
    <message>
        <source>Full vowels, with endings</source>
        <translation>تشكيل تام مع الإعراب</translation>
    </message>
    <message>
        <source>No glosses</source>
        <translation>بلا معانٍ</translation>
    </message>
    <message>
        <source>Under words I don’t know yet</source>
        <translation>تحت الكلمات التي لا أعرفها بعد</translation>
    </message>
    <message>
        <source>Under all words</source>
        <translation>تحت كل الكلمات</translation>
    </message>
    <message>
        <source>Vowels</source>
        <translation>التشكيل</translation>
    </message>
    <message>
        <source>Change the vowels shown</source>
        <translation>تبديل مستوى التشكيل</translation>
    </message>
    <message>
        <source>Glosses</source>
        <translation>المعاني</translation>
    </message>
    <message>
        <source>Change the glosses shown</source>
        <translation>تبديل عرض المعاني</translation>
    </message>
    <message>
        <source>Transliteration</source>
        <translation>النطق بحروف لاتينية</translation>
    </message>
    <message>
        <source>Tint new words and those being learned</source>
        <translation>تظليل الكلمات الجديدة والتي أتعلمها</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>تكبير النص</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>تصغير النص</translation>
    </message>
    <message>
        <source>Usual text size</source>
        <translation>حجم النص المعتاد</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>تراجع</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>إعادة</translation>
    </message>
    <message>
        <source>Look up…</source>
        <translation>البحث في المعجم…</translation>
    </message>
    <message>
        <source>Vocabulary…</source>
        <translation>مفرداتي…</translation>
    </message>
    <message>
        <source>Words I already know…</source>
        <translation>كلمات أعرفها…</translation>
    </message>
    <message>
        <source>My dictionaries…</source>
        <translation>معاجمي…</translation>
    </message>
    <message>
        <source>Glossed web page…</source>
        <translation>صفحة ويب بالمعاني…</translation>
    </message>
    <message>
        <source>Glossed PDF…</source>
        <translation>ملف PDF بالمعاني…</translation>
    </message>
    <message>
        <source>Vocabulary for Anki…</source>
        <translation>المفردات إلى Anki…</translation>
    </message>
    <message>
        <source>Vocabulary as CSV…</source>
        <translation>المفردات بصيغة CSV…</translation>
    </message>
    <message>
        <source>New</source>
        <translation>جديدة</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>أتعلمها</translation>
    </message>
    <message>
        <source>Known</source>
        <translation>معروفة</translation>
    </message>
    <message>
        <source>Export a glossed text</source>
        <translation>تصدير نص بمعانيه</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>تصدير…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>الصيغة</translation>
    </message>
    <message>
        <source>Your own readings, glosses and phrases are used. What is doubtful is marked.</source>
        <translation>تُستخدم قراءاتك ومعانيك وعباراتك، ويُميَّز المشكوك فيه.</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>المستندات</translation>
    </message>
    <message>
        <source>This one</source>
        <translation>هذا المستند</translation>
    </message>
    <message>
        <source>All</source>
        <translation>الكل</translation>
    </message>
    <message>
        <source>Glossed texts</source>
        <translation>نصوص بمعانيها</translation>
    </message>
    <message>
        <source>Saved as {0}</source>
        <translation>حُفظ باسم {0}</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>جارٍ التصدير</translation>
    </message>
    <message>
        <source>Export the vocabulary</source>
        <translation>تصدير المفردات</translation>
    </message>
    <message>
        <source>Words saved to {0}: {1}</source>
        <translation>الكلمات المحفوظة في {0}: {1}</translation>
    </message>
    <message>
        <source>I</source>
        <translation>أنا</translation>
    </message>
    <message>
        <source>we</source>
        <translation>نحن</translation>
    </message>
    <message>
        <source>you (one man)</source>
        <translation>أنتَ</translation>
    </message>
    <message>
        <source>you (one woman)</source>
        <translation>أنتِ</translation>
    </message>
    <message>
        <source>you two</source>
        <translation>أنتما</translation>
    </message>
    <message>
        <source>you (several)</source>
        <translation>أنتم</translation>
    </message>
    <message>
        <source>you (several women)</source>
        <translation>أنتنّ</translation>
    </message>
    <message>
        <source>he or it</source>
        <translation>هو</translation>
    </message>
    <message>
        <source>she, it, or they (things)</source>
        <translation>هي</translation>
    </message>
    <message>
        <source>the two of them</source>
        <translation>هما</translation>
    </message>
    <message>
        <source>the two of them (feminine)</source>
        <translation>هما (للمؤنث)</translation>
    </message>
    <message>
        <source>they</source>
        <translation>هم</translation>
    </message>
    <message>
        <source>they (women)</source>
        <translation>هنّ</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>أمر</translation>
    </message>
    <message>
        <source>present in meaning, past in form</source>
        <translation>ماضٍ في لفظه حاضر في معناه</translation>
    </message>
    <message>
        <source>future tense</source>
        <translation>مضارع للمستقبل</translation>
    </message>
    <message>
        <source>past tense</source>
        <translation>ماضٍ</translation>
    </message>
    <message>
        <source>present tense</source>
        <translation>مضارع</translation>
    </message>
    <message>
        <source>article</source>
        <translation>أداة تعريف</translation>
    </message>
    <message>
        <source>, </source>
        <translation>، </translation>
    </message>
    <message>
        <source>Its subject: {0}.</source>
        <translation>مسند إلى: {0}.</translation>
    </message>
    <message>
        <source>Passive: the action is done to the subject.</source>
        <translation>مبني للمجهول: حُذف فاعله وناب عنه غيره.</translation>
    </message>
    <message>
        <source>Subjunctive: the form after words for “to”, “so that” and “will not”.</source>
        <translation>منصوب: وهي صيغته بعد «أن» و«كي» و«لن» وأخواتها.</translation>
    </message>
    <message>
        <source>Jussive: the form after “did not” and “don’t”, and in conditions.</source>
        <translation>مجزوم: وهي صيغته بعد «لم» و«لا» الناهية وفي الشرط.</translation>
    </message>
    <message>
        <source>Nominative: the form of a subject, or of what is said about it.</source>
        <translation>مرفوع: وهي صيغة الفاعل والمبتدأ والخبر.</translation>
    </message>
    <message>
        <source>Accusative: the form of an object, of how or when, and after إنّ or كان.</source>
        <translation>منصوب: وهي صيغة المفعول والحال والظرف واسم «إنّ» وخبر «كان».</translation>
    </message>
    <message>
        <source>Genitive: the form after a preposition, or after a noun to mean “of”.</source>
        <translation>مجرور: وهي صيغة الاسم بعد حرف الجر وصيغة المضاف إليه.</translation>
    </message>
    <message>
        <source>Its ending is {0}. An adjective after its noun takes that noun’s ending.</source>
        <translation>إعرابه: {0}. والنعت يتبع منعوته في الإعراب.</translation>
    </message>
    <message>
        <source>The pronoun on its end stands for: {0}.</source>
        <translation>الضمير المتصل به بمعنى: {0}.</translation>
    </message>
    <message>
        <source>It is bound to the next word: “the … of …”.</source>
        <translation>مضاف إلى الكلمة التي بعده.</translation>
    </message>
    <message>
        <source>Next or previous word</source>
        <translation>الكلمة التالية أو السابقة</translation>
    </message>
    <message>
        <source>The word on the line above or below</source>
        <translation>الكلمة في السطر الأعلى أو الأسفل</translation>
    </message>
    <message>
        <source>Turn the page</source>
        <translation>قلب الصفحة</translation>
    </message>
    <message>
        <source>Start or end of the text</source>
        <translation>أول النص أو آخره</translation>
    </message>
    <message>
        <source>Select words</source>
        <translation>تحديد كلمات</translation>
    </message>
    <message>
        <source>Switch to another reading</source>
        <translation>التحول إلى قراءة أخرى</translation>
    </message>
    <message>
        <source>Switch to another meaning</source>
        <translation>الانتقال إلى معنى آخر</translation>
    </message>
    <message>
        <source>Put the card away</source>
        <translation>إخفاء البطاقة</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>الكلمة</translation>
    </message>
    <message>
        <source>Said as</source>
        <translation>النطق</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>المعنى</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>الجذر</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Your dictionaries do not have this word.</source>
        <translation>ليست هذه الكلمة في معاجمك.</translation>
    </message>
    <message>
        <source>Forms…</source>
        <translation>الصيغ…</translation>
    </message>
    <message>
        <source>Double-click a word for the others of its root.</source>
        <translation>انقر كلمة نقرتين لترى سائر كلمات جذرها.</translation>
    </message>
    <message>
        <source>Words: {0}</source>
        <translation>الكلمات: {0}</translation>
    </message>
    <message>
        <source>No word was found.</source>
        <translation>لم يُعثر على أي كلمة.</translation>
    </message>
    <message>
        <source>Try كتبهم, ktAb, book, or a root: ك ت ب</source>
        <translation>جرّب: كتبهم، أو ktAb، أو book، أو جذرًا مثل: ك ت ب</translation>
    </message>
    <message>
        <source>The text</source>
        <translation>النص</translation>
    </message>
    <message>
        <source>This text is in dialect. Vowels and glosses are those of standard Arabic, and doubtful.</source>
        <translation>هذا النص بالعامية. التشكيل والمعاني للفصحى، وهي محل شك.</translation>
    </message>
    <message>
        <source>Words known: {0}</source>
        <translation>الكلمات المعروفة: {0}</translation>
    </message>
    <message>
        <source>being learned: {0}</source>
        <translation>قيد التعلم: {0}</translation>
    </message>
    <message>
        <source>You know {0} of this text</source>
        <translation>تعرف {0} من هذا النص</translation>
    </message>
    <message>
        <source>Counting words…</source>
        <translation>جارٍ عدّ الكلمات…</translation>
    </message>
    <message>
        <source>{0} known</source>
        <translation>المعروف {0}</translation>
    </message>
    <message>
        <source>Words marked as known: {0}</source>
        <translation>الكلمات التي صارت معروفة: {0}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>بلا</translation>
    </message>
    <message>
        <source>Inner</source>
        <translation>البنية</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>تام</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>المجهولة</translation>
    </message>
    <message>
        <source>Study first</source>
        <translation>ابدأ بتعلّم</translation>
    </message>
    <message>
        <source>Nothing is left to study here.</source>
        <translation>لم يبق هنا ما تتعلمه.</translation>
    </message>
    <message>
        <source>No vowels, the vowels inside words, or those of the endings too</source>
        <translation>بلا تشكيل، أو بتشكيل بنية الكلمة، أو مع علامات الإعراب أيضًا</translation>
    </message>
    <message>
        <source>English under no word, the words you don’t know yet, or all</source>
        <translation>المعنى بالإنجليزية: لا يظهر، أو تحت ما لا تعرفه من الكلمات، أو تحتها كلها</translation>
    </message>
    <message>
        <source>Where you met it</source>
        <translation>حيث صادفتها</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>المفردات</translation>
    </message>
    <message>
        <source>Export to Anki…</source>
        <translation>تصدير إلى Anki…</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>تصدير بصيغة CSV…</translation>
    </message>
    <message>
        <source>An export holds the words that match the search.</source>
        <translation>يشمل التصدير الكلمات المطابقة للبحث.</translation>
    </message>
    <message>
        <source>Words that you mark as learning or known gather here.</source>
        <translation>تُجمع هنا الكلمات التي تتعلمها والتي تعرفها.</translation>
    </message>
    <message>
        <source>The latest {0} of {1} words; search to find the others.</source>
        <translation>أحدث {0} من أصل {1}؛ ابحث لتجد البقية.</translation>
    </message>
    <message>
        <source>A word in Arabic, Buckwalter or English</source>
        <translation>كلمة بالعربية أو بترميز باكوالتر أو بالإنجليزية</translation>
    </message>
    <message>
        <source>Edit the meaning…</source>
        <translation>تحرير المعنى…</translation>
    </message>
    <message>
        <source>Edit the meaning</source>
        <translation>تحرير المعنى</translation>
    </message>
    <message>
        <source>past</source>
        <translation>للماضي</translation>
    </message>
    <message>
        <source>present</source>
        <translation>للحاضر</translation>
    </message>
    <message>
        <source>verbal noun</source>
        <translation>مصدر</translation>
    </message>
    <message>
        <source>active participle</source>
        <translation>اسم الفاعل</translation>
    </message>
    <message>
        <source>passive participle</source>
        <translation>اسم المفعول</translation>
    </message>
    <message>
        <source>prepositions</source>
        <translation>حروف الجر</translation>
    </message>
    <message>
        <source>singular</source>
        <translation>مفرد</translation>
    </message>
    <message>
        <source>plural</source>
        <translation>جمع</translation>
    </message>
    <message>
        <source>masculine</source>
        <translation>مذكر</translation>
    </message>
    <message>
        <source>feminine</source>
        <translation>مؤنث</translation>
    </message>
    <message>
        <source>feminine plural</source>
        <translation>جمع المؤنث</translation>
    </message>
    <message>
        <source>A masculine noun</source>
        <translation>اسم مذكر</translation>
    </message>
    <message>
        <source>A feminine noun</source>
        <translation>اسم مؤنث</translation>
    </message>
    <message>
        <source>A verb of form {0}</source>
        <translation>فعل على الوزن {0}</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>الصيغ</translation>
    </message>
    <message>
        <source>Full conjugation…</source>
        <translation>التصريف الكامل…</translation>
    </message>
    <message>
        <source>Full declension…</source>
        <translation>الإعراب الكامل…</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>المعاني</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>من وضعك</translation>
    </message>
    <message>
        <source>{0} more, or your own…</source>
        <translation>معانٍ أخرى ({0})، أو معنى من عندك…</translation>
    </message>
    <message>
        <source>Type your own…</source>
        <translation>اكتب معنى من عندك…</translation>
    </message>
    <message>
        <source>My dictionaries</source>
        <translation>معاجمي</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>المعجم</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>المداخل</translation>
    </message>
    <message>
        <source>Add a dictionary…</source>
        <translation>إضافة معجم…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>إزالة</translation>
    </message>
    <message>
        <source>Add a StarDict dictionary by its .ifo file or its archive. Its entries appear on the card and in Look up, in every project.</source>
        <translation>أضِف معجم StarDict بملف ifo الخاص به أو بأرشيفه. تظهر مداخله في البطاقة وفي البحث المعجمي، في كل المشاريع.</translation>
    </message>
    <message>
        <source>Add a dictionary</source>
        <translation>إضافة معجم</translation>
    </message>
    <message>
        <source>A meaning, in any language</source>
        <translation>معنى، بأي لغة</translation>
    </message>
    <message>
        <source>Choose or type a gloss</source>
        <translation>اختيار معنى أو كتابته</translation>
    </message>
    <message>
        <source>When</source>
        <translation>الوقت</translation>
    </message>
    <message>
        <source>Wherever this word occurs, not only in like contexts</source>
        <translation>حيثما وردت هذه الكلمة، لا في السياقات المشابهة فقط</translation>
    </message>
    <message>
        <source>The form in your text is marked.</source>
        <translation>الصيغة الواردة في نصك مميَّزة.</translation>
    </message>
    <message>
        <source>Conjugation</source>
        <translation>التصريف</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>المبني للمعلوم</translation>
    </message>
    <message>
        <source>Passive</source>
        <translation>المبني للمجهول</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>البناء</translation>
    </message>
    <message>
        <source>Past</source>
        <translation>الماضي</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>المضارع</translation>
    </message>
    <message>
        <source>Subjunctive</source>
        <translation>المنصوب</translation>
    </message>
    <message>
        <source>Jussive</source>
        <translation>المجزوم</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>الأمر</translation>
    </message>
    <message>
        <source>Declension</source>
        <translation>الإعراب</translation>
    </message>
    <message>
        <source>Masculine</source>
        <translation>المذكر</translation>
    </message>
    <message>
        <source>Feminine</source>
        <translation>المؤنث</translation>
    </message>
    <message>
        <source>Gender</source>
        <translation>الجنس</translation>
    </message>
    <message>
        <source>Indefinite</source>
        <translation>نكرة</translation>
    </message>
    <message>
        <source>With the article</source>
        <translation>معرَّف بأل</translation>
    </message>
    <message>
        <source>Before a genitive</source>
        <translation>مضاف</translation>
    </message>
    <message>
        <source>you (m.)</source>
        <translation>أنتَ</translation>
    </message>
    <message>
        <source>you (f.)</source>
        <translation>أنتِ</translation>
    </message>
    <message>
        <source>you (m. pl.)</source>
        <translation>أنتم</translation>
    </message>
    <message>
        <source>you (f. pl.)</source>
        <translation>أنتنَّ</translation>
    </message>
    <message>
        <source>he</source>
        <translation>هو</translation>
    </message>
    <message>
        <source>she</source>
        <translation>هي</translation>
    </message>
    <message>
        <source>they two (m.)</source>
        <translation>هما (مذكر)</translation>
    </message>
    <message>
        <source>they two (f.)</source>
        <translation>هما (مؤنث)</translation>
    </message>
    <message>
        <source>they (m.)</source>
        <translation>هم</translation>
    </message>
    <message>
        <source>they (f.)</source>
        <translation>هنَّ</translation>
    </message>
    <message>
        <source>A short check</source>
        <translation>اختبار قصير</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>تم</translation>
    </message>
    <message>
        <source>Press each word whose meaning you know. They get rarer towards the bottom.</source>
        <translation>اضغط كل كلمة تعرف معناها. كلما نزلت صارت الكلمات أندر.</translation>
    </message>
    <message>
        <source>Words I already know</source>
        <translation>كلمات أعرفها</translation>
    </message>
    <message>
        <source>Mark as known</source>
        <translation>عدُّها معروفة</translation>
    </message>
    <message>
        <source>The commonest words</source>
        <translation>أشيع الكلمات</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>المستوى</translation>
    </message>
    <message>
        <source>Take a short check…</source>
        <translation>إجراء اختبار قصير…</translation>
    </message>
    <message>
        <source>Import a word list…</source>
        <translation>استيراد قائمة كلمات…</translation>
    </message>
    <message>
        <source>The commonest words of Arabic can be marked as known all at once. Words that you have marked yourself stay as they are.</source>
        <translation>يمكن عدُّ أشيع كلمات العربية معروفةً دفعةً واحدة. وما ميَّزته بنفسك يبقى كما هو.</translation>
    </message>
    <message>
        <source>The rarest of them:</source>
        <translation>أندرها:</translation>
    </message>
    <message>
        <source>By the check you know about {0} words.</source>
        <translation>يدل الاختبار على أن عدد ما تعرفه من الكلمات نحو {0}.</translation>
    </message>
    <message>
        <source>Import a word list</source>
        <translation>استيراد قائمة كلمات</translation>
    </message>
    <message>
        <source>Word lists</source>
        <translation>قوائم الكلمات</translation>
    </message>
    <message>
        <source>Words added: {0}</source>
        <translation>كلمات أُضيفت: {0}</translation>
    </message>
    <message>
        <source>Not in the dictionary, and left out: {0}</source>
        <translation>ليست في المعجم فتُركت: {0}</translation>
    </message>
    <message>
        <source>Find in this text</source>
        <translation>البحث في هذا النص</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>لا نتائج</translation>
    </message>
    <message>
        <source>{0} of {1}</source>
        <translation>{0} من {1}</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>Choose a reading</source>
        <translation>اختيار قراءة</translation>
    </message>
    <message>
        <source>Mark words</source>
        <translation>تغيير حالة كلمات</translation>
    </message>
    <message>
        <source>Choose a sense</source>
        <translation>اختيار معنى</translation>
    </message>
    <message>
        <source>Save a phrase</source>
        <translation>حفظ عبارة</translation>
    </message>
</context>
</TS>
