# What this folder offers to the others. A name is imported when it is first used.

from .audit import audit_fleet as audit_fleet
from .compare import FleetDifference as FleetDifference
from .compare import TankChange as TankChange
from .compare import compare_fleets as compare_fleets
from .deadlines import fleet_for_today as fleet_for_today
from .fleet import LEADING as LEADING
from .fleet import SUBJECTS as SUBJECTS
from .fleet import Fleet as Fleet
from .fleet import applies_column as applies_column
from .fleet import headline_column as headline_column
from .listing import is_saved_comparison as is_saved_comparison
from .record import FleetRecord as FleetRecord
from .record import fleet_record as fleet_record
from .register import open_register as open_register
from .register import tank_files as tank_files
from .run import Hooks as Hooks
from .run import Run as Run
from .workers import processes as processes
