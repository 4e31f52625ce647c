"""Belt-drive calculations, on the standard library alone and without I/O.

The names here are the public interface; docs/python-api.md shows them in use.
"""

from beltdrive.jobs.design import design
from beltdrive.jobs.geometry import belt_geometry
from beltdrive.jobs.identify import Identification, identify
from beltdrive.jobs.rating import rating
from beltdrive.jobs.tension import tension
from beltdrive.jobs.verify import verify
from beltdrive.messages import BadInput, DriveError, Message, Refusal
from beltdrive.model import Catalog
from beltdrive.requests import DesignRequest, Duty, IdentifyRequest, TensionRequest, VerifyRequest
from beltdrive.results import Design, Drive, Geometry, Rating, Tensioning
from beltdrive.text.commands import answer, answer_json

__all__ = [
    "BadInput",
    "Catalog",
    "Design",
    "DesignRequest",
    "Drive",
    "DriveError",
    "Duty",
    "Geometry",
    "Identification",
    "IdentifyRequest",
    "Message",
    "Rating",
    "Refusal",
    "TensionRequest",
    "Tensioning",
    "VerifyRequest",
    "answer",
    "answer_json",
    "belt_geometry",
    "design",
    "identify",
    "rating",
    "tension",
    "verify",
]
