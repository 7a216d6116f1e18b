"""What the command works out for a link that gives its coordinates."""

from radiospec_codegen.language import fallback

from ..common import d, latitude
from ..p453_14.maps import mapped_gradient
from ..p530_12.quantities import dN_1
from ..p530_12.rain_quantities import P_0, R_001, h_rainm
from ..p837_8.maps import mapped_rain_rate
from ..p839_4.maps import mapped_rain_height
from ..p2001_6.great_circle import path_centre, path_length

fallback(d, path_length)
fallback(latitude, path_centre)

# Each map is read at the latitude and longitude that the user gives, else at the path's centre.
fallback(R_001, mapped_rain_rate)
fallback(R_001, path_centre, mapped_rain_rate)
fallback(h_rainm, mapped_rain_height, beside=[P_0])
fallback(h_rainm, path_centre, mapped_rain_height, beside=[P_0])
fallback(dN_1, mapped_gradient)
fallback(dN_1, path_centre, mapped_gradient)
