"""Times an edit on the page: saving a value of Tarn Ridge, and rendering the screen that follows.

The screen has the verdict, the findings, the drawing and the form. The time is the server's CPU time.
Only the first three edits are followed by the pause in which the page asks for remedies and cautions.
"""

import re
import statistics
import sys
import tempfile
import time
from pathlib import Path

from hydrospec.forms.starting import write_example
from hydrospec.web.app import make_app
from hydrospec.web.collecting import collect_in_pauses

ORIGIN, RUNS, TARGET = "http://127.0.0.1:8000", 9, 0.3
EDITS = {
    "A wall that stays sound": ("penstocks.main", "segments.lower.thickness", 18, "mm"),
    "A wall that fails": ("penstocks.main", "segments.lower.thickness", 8, "mm"),
    "The design discharge": ("plant", "design_discharge", 12, "m3/s"),
    "The release to the river": ("hydrology", "environmental_release", 1.2, "m3/s"),
    "A transformer that fails": ("transformers.step-up", "rated_power", 12, "MVA"),
}


def timed(name, part, key, first, unit):
    with tempfile.TemporaryDirectory() as folder:
        write_example(Path(folder) / name, "tarn-ridge", force=False)
        collect_in_pauses(app := make_app(Path(folder), name, (), "token", 8000))
        client = app.test_client()
        client.get("/?token=token", base_url=ORIGIN)
        stem, quick, whole = f"/project/{name}", [], []
        page = client.get(f"{stem}/part?at={part}", base_url=ORIGIN).text
        for run in range(RUNS):
            headers = {"Origin": ORIGIN, "X-Version": re.search(r'data-version="(\w+)"', page)[1]}
            edit = {"at": f"{part}.{key}", "text": f"{first + (run + 1) / 1000:g}", "unit": unit}
            began = time.process_time()
            answer = client.post(f"{stem}/set", base_url=ORIGIN, headers=headers, data=edit)
            page = client.get(f"{stem}/part?at={part}", base_url=ORIGIN).text
            quick.append(time.process_time() - began)
            if answer.json["said"] != "Saved":
                sys.exit(answer.text)
            if run < 3:
                client.post(f"{stem}/complete", base_url=ORIGIN, headers=headers)
                client.get(f"{stem}/part?at={part}", base_url=ORIGIN)
                whole.append(time.process_time() - began)
    return statistics.median(quick), max(quick), statistics.median(whole)


def main():
    cases = [(what, "scheme.yaml", edit) for what, edit in EDITS.items()]
    cases.append(("A wall, in a workbook", "scheme.xlsx", EDITS["A wall that stays sound"]))
    for what, name, edit in cases:
        median, most, whole = timed(name, *edit)
        verdict = "" if median < TARGET else f", over the target of {TARGET} s"
        print(
            f"{what}: {median:.3f} s (at most {most:.3f} s){verdict}; with remedies and cautions {whole:.2f} s"
        )


if __name__ == "__main__":
    main()
