# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings.

The pages are plain reStructuredText, so that a forge's viewer shows them too.
This makes Sphinx's own links, and its table of contents, out of theirs.
"""
import re

from sphinx.application import Sphinx

project = "leddisp"
author = "The leddisp project"
html_show_copyright = False
highlight_language = "none"

PAGE_LINK = re.compile(r"`([^`<]+)<([\w-]+)\.rst>`__")
FILE_LINK = re.compile(r"`([^`<]+)<([\w./-]+)>`__")


def convert_links(app: Sphinx, page: str, source: list[str]) -> None:
    text = source[0]
    if page == "index":
        text += "\n.. toctree::\n   :hidden:\n\n"
        text += "".join(f"   {name}\n" for _, name in PAGE_LINK.findall(source[0]))
    text = PAGE_LINK.sub(r":doc:`\1<\2>`", text)
    source[0] = FILE_LINK.sub(r":download:`\1<\2>`", text)


def setup(app: Sphinx) -> None:
    app.connect("source-read", convert_links)
