"""The resistances of one pitch, which do not depend on its spans and loads."""
