"""The table of commands, and how any failure becomes one line and an exit status."""

import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module

import typer

from annotator import __version__
from annotator.cli.console import say
from annotator.support.errors import AnnotatorError

# Each command's module and function. Only the one that is asked for is imported.
COMMANDS = {
    "analyze": "analyze:analyze",
    "import": "importing:import_files",
    "export": "export:export",
    "parse": "parse:parse",
    "train": "train:train",
    "evaluate": "evaluate:evaluate",
    "merge": "merge:merge",
    "agreement": "team:agreement",
    "disputes": "team:disputes",
    "recover": "recover:recover",
    "simulate": "simulate:simulate",
}
_CLOSED_PIPE = 141
_INTERRUPTED = 130


def _overview(
    version: bool = typer.Option(False, "--version", help="Show the version and exit."),
) -> None:
    """Annotate and read Arabic.

    Without a command, `annotator [FILE...]` opens the window on a project or on documents.
    """


def _dispatch(arguments: list[str]) -> int:
    first = arguments[0] if arguments else ""
    if first == "--version":
        print(f"annotator {__version__}")
        return 0
    if first not in COMMANDS and (first == "-" or not first.startswith("-")):
        from annotator.cli.window import open_window

        return open_window(arguments, COMMANDS)
    app = typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_overview)
    for name in [first] if first in COMMANDS else COMMANDS:
        module, _, function = COMMANDS[name].partition(":")
        app.command(name)(getattr(import_module(f"annotator.cli.{module}"), function))
    # Given no list, Typer reads the process's arguments and expands wildcards on Windows.
    given = None if arguments == sys.argv[1:] else arguments
    status = typer.main.get_command(app).main(given, "annotator", standalone_mode=False)
    return status if isinstance(status, int) else 0


@contextmanager
def _utf8_output() -> Iterator[None]:
    def restore(stream: io.TextIOWrapper, encoding: str, errors: str | None) -> None:
        with suppress(OSError):  # a stream that cannot be flushed has no further use
            stream.reconfigure(encoding=encoding, errors=errors)

    with ExitStack() as undo:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                undo.callback(restore, stream, stream.encoding, stream.errors)
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        yield


@_utf8_output()
def run(arguments: Sequence[str] | None) -> int:
    try:
        status = _dispatch(list(sys.argv[1:] if arguments is None else arguments))
        if sys.stdout:
            sys.stdout.flush()
        return status
    except AnnotatorError as error:
        return _fail(str(error))
    except typer.TyperException as error:
        return _fail(f"{error.format_message()} See --help.", error.exit_code)
    except (KeyboardInterrupt, typer.Abort):
        return _INTERRUPTED
    except BrokenPipeError:
        return _CLOSED_PIPE
    except MemoryError:
        return _fail("There is not enough memory.")
    except OSError as error:
        return _fail(f"{error.filename or 'Cannot write the output'}: {error.strerror or error}.")
    except Exception as error:
        if os.environ.get("ANNOTATOR_DEBUG"):
            raise
        return _fail(f"Unexpected {error!r}; set ANNOTATOR_DEBUG=1 to see where it arose.")


def _fail(message: str, status: int = 1) -> int:
    say(f"annotator: {message}")
    return status
