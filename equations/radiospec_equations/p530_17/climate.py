"""What the command works out for a link that gives its coordinates."""

from radiospec_codegen.language import fallback

from ..common import d, latitude
from ..p453_14.maps import mapped_gradient
from ..p530_12.quantities import dN_1
from ..p530_12.rain_quantities import R_001
from ..p837_8.maps import mapped_rain_rate
from ..p2001_6.great_circle import path_centre, path_length

fallback(d, path_length)
fallback(latitude, path_centre)

# Each map is read at the latitude and longitude that the user gives, else at the path's centre.
fallback(R_001, mapped_rain_rate)
fallback(R_001, path_centre, mapped_rain_rate)
fallback(dN_1, mapped_gradient)
fallback(dN_1, path_centre, mapped_gradient)
