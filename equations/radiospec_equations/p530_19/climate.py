"""What the command works out for a link that gives its coordinates."""

from radiospec_codegen.language import fallback

from ..common import d, latitude, longitude
from ..p530_12.quantities import K
from ..p530_12.rain_quantities import P_0, R_001, h_rainm
from ..p837_8.maps import mapped_rain_rate
from ..p839_4.maps import mapped_rain_height
from ..p2001_6.great_circle import path_centre, path_length
from .deep_fades import dN_75, h_t, log_K
from .maps import mapped_factor, mapped_log_factor, mapped_rise
from .rain_path_quantities import L

fallback(d, path_length)
fallback(L, path_length)
fallback(latitude, path_centre)
fallback(longitude, path_centre)

# Each map is read at the latitude and longitude that the user gives, else at the path's centre.
fallback(R_001, mapped_rain_rate)
fallback(R_001, path_centre, mapped_rain_rate)
fallback(h_rainm, mapped_rain_height, beside=[P_0])
fallback(h_rainm, path_centre, mapped_rain_height, beside=[P_0])
fallback(log_K, mapped_log_factor, beside=[h_t])
fallback(log_K, path_centre, mapped_log_factor, beside=[h_t])
fallback(K, mapped_factor)
fallback(K, path_centre, mapped_factor)
fallback(dN_75, mapped_rise, beside=[h_t])
fallback(dN_75, path_centre, mapped_rise, beside=[h_t])
