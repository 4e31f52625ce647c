"""What the browser is told about the edits and the builds, for ``preview.js`` to show."""

import json
import uuid
from dataclasses import dataclass, field
from pathlib import Path

from beltbook.messages import text
from beltbook.serve.draft import Draft


@dataclass
class Preview:
    site: Path
    lang: str
    build_id: str = ""
    """Changes with each good build; empty before the first."""
    draft: Draft | None = None
    """The catalogue as last read, until the site has been built from it."""
    findings: list[str] = field(default_factory=list)
    failure: list[str] = field(default_factory=list)
    """What stopped the last build."""

    @property
    def problems(self) -> list[str]:
        return self.findings or self.failure

    def finish_build(self, failure: list[str], draft: Draft | None = None) -> None:
        self.failure = failure
        if not failure:
            self.build_id = uuid.uuid4().hex
            if self.draft is draft:
                self.draft = None

    def draft_of(self, path: str) -> Draft | None:
        """A draft's page needs the styles and scripts of some build."""
        draft = self.draft
        return draft if draft and self.build_id and draft.has(path) else None

    def status_json(self, path: str) -> str:
        draft = self.draft_of(path)
        wording = {name: text(f"serve.problems.{name}", self.lang) for name in ("title", "help", "close")}
        return json.dumps(
            {"build": draft.id if draft else self.build_id, "problems": self.problems, **wording}
        )
