"""Where a line of Japanese text may break, by the rules of 禁則."""

import re

from reports.text import Rich, Run, Words, runs

_NEVER_FIRST = "、。，．,.：:；;）)」』】〕］]｝}・ー〜々ぁぃぅぇぉっゃゅょァィゥェォッャュョ%％°′'²³⁴"
_NEVER_LAST = "（(「『【〔［[｛{"
_TOKEN = re.compile(r"[!-~¡-ÿΑ-ω]+ *|.[ ]*", re.DOTALL)


def unbreakable(words: Words) -> list[list[Run]]:
    pieces: list[list[Run]] = []
    for run in runs(words):
        for token in [run] if run.math else map(Run, _TOKEN.findall(run.text)):
            last = pieces[-1][-1] if pieces else None
            if last and (token.text[0] in _NEVER_FIRST or last.text[-1] in _NEVER_LAST or (token.math and last.math)):
                pieces[-1].append(token)
            else:
                pieces.append([token])
    return pieces


def trimmed(pieces: list[Run]) -> Rich:
    """Without the spaces at its end, and with neighbours of one kind joined so that the PDF's text reads whole."""
    joined: list[Run] = []
    for run in pieces:
        if joined and (joined[-1].level, joined[-1].math) == (run.level, run.math):
            joined[-1] = run._replace(text=joined[-1].text + run.text)
        else:
            joined.append(run)
    return Rich((*joined[:-1], *(Run(run.text.rstrip(" "), run.level, run.math) for run in joined[-1:])))
