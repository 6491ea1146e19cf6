"""The window's language: the system's, or the one chosen."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from graphostatik._language.catalogue import LANGUAGES, speak

_installed: list[QTranslator] = []


def apply_language(choice: str) -> None:
    wanted = (name[:2] for name in (choice, *QLocale.system().uiLanguages()))
    code = next((each for each in wanted if each in LANGUAGES), "en")
    speak(code)
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    # Qt's own buttons, key names and file dialogs.
    translator, folder = QTranslator(), QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if code != "en" and translator.load(f"qtbase_{code}", folder):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
