"""What a picture of the panes shows, in words, for a reader who cannot see it."""

from camdemo.demo.snapshot import Snapshot
from camdemo.render.screen import Screen

_HIDDEN = "A question mark hides a picture."


def alternative_texts(snapshot: Snapshot, screen: Screen) -> list[str]:
    """Describe each pane in words, for a reader who cannot see the picture."""
    sides = ("Left pane", "Right pane") if len(snapshot.shown) == 2 else ("One pane",)
    drawn = list(screen.panels())
    texts = []
    for side, title, areas in zip(sides, screen.titles, screen.layout.panes, strict=True):
        sentences = [f"{side}, titled “{title}”." if title else f"{side}."]
        if snapshot.is_before_move:
            sentences.append("It is shown before the move.")
        for pane_area, panel, context, words in drawn:
            if pane_area == areas:
                sentences += panel.describe(context, words) if panel else [_HIDDEN]
        texts.append(" ".join(sentences))
    return texts
