"""Moves Python's garbage collection, a tenth of the time of an edit, into the pause after it."""

import gc

from flask import Flask, g

# A command never frees its results, but a server must. This is for a long run of edits without a pause.
_THRESHOLDS = (2_000_000, 2, 2)


def collect_in_pauses(app: Flask) -> None:
    gc.set_threshold(*_THRESHOLDS)
    pauses = 0

    @app.teardown_request
    def collect(_error: BaseException | None) -> None:
        nonlocal pauses
        if g.get("is_idle"):
            gc.collect()
            if (pauses := pauses + 1) == 1:
                gc.freeze()  # the libraries and the rules, which need not be gone over again
