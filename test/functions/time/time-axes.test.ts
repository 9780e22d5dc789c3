import { _, gives, refuses } from "../expectations.js";

describe("the TAX_ functions", () => {
  const hours =
    'DEFINE AXIS/T="28-feb-1992 06:30:15":"1-mar-1992 18:00":30/UNITS=hours/T0=1-jan-1990 ta\nLET tt = T[GT=ta]';
  gives(
    {
      "TAX_YEAR(tt, tt)": [1992, 1992, 1992],
      "TAX_MONTH(tt, tt)": [2, 2, 3],
      "TAX_DAY({0, , 100}, tt)": [1, _, 5],
      "TAX_DAYFRAC(tt, tt)": [0.2710069444, 0.5210069444, 0.7710069444],
      "TAX_JDAY(tt, tt)": [59, 60, 61],
      "TAX_JDAY1900(tt, tt)": [33660, 33661, 33662],
      "TAX_YEARFRAC(tt, tt)": [0.1619426419, 0.1653579425, 0.168773243],
      "TAX_UNITS(tt)": [3600],
      'TAX_TSTEP(tt, "28-feb-1992 12:30:15")': [-6, 24, 54],
      'TAX_DATESTRING(tt[L=1], tt, "year")': ["1992"],
      'TAX_DATESTRING(tt[L=1], tt, "mon")': ["FEB-1992"],
      'TAX_DATESTRING(tt[L=1], tt, "hour")': ["28-FEB-1992 06"],
      'TAX_DATESTRING({0, , 23.99999}, tt, "full")': ["01-JAN-1990 00:00:00", "...", "01-JAN-1990 23:59:59"],
      'LON_LAT_TIME_STRING({-10.567, 200}, {-3.25, 45.6789}, {0, 30}, tt, "pre")': [
        "pre_349.4E_3.25S_01-JAN-1990",
        "pre_200E_45.68N_02-JAN-1990",
      ],
    },
    hours,
  );
  refuses(
    {
      "TAX_DAY(1, {1, 2})": /no T or F axis with dates/,
      "TAX_UNITS(T[T=1:3])": /Unrecognized/,
      'TAX_TSTEP(tt, "soon")': /not a date/,
    },
    hours,
  );

  describe("on a climatology", () => {
    const climatology = "USE coads_climatology\nLET tt = T[GT=sst,L=1:2]";
    gives({ 'TAX_DATESTRING(tt, sst, "sec")': ["16-JAN 06:00:00", "15-FEB 16:29:06"] }, climatology);
    gives({ "TAX_JDAY(T[GT=sst,L=2:3], sst)": [46, 76], "TAX_YEARFRAC(tt[L=1], sst)": [16.25 / 365] }, climatology);
    gives(
      { 'TAX_DATESTRING(60, T[GT=spring], "day")': ["01-MAR"], "TAX_JDAY(60, T[GT=spring])": [60] },
      "DEFINE AXIS/T=50:70:10/UNITS=days/T0=1-jan-2000/MODULO spring",
    );
    refuses({ "TAX_YEAR(tt, sst)": /modulo/ }, climatology);
  });

  describe("on an axis of seconds", () => {
    gives(
      {
        'TAX_DATESTRING({0, 59.96, 1000000000.123456, -0.3}, tt, "seconds")': [
          "01-JAN-1970 00:00:00.0",
          "01-JAN-1970 00:00:59.96",
          "09-SEP-2001 01:46:40.1235",
          "31-DEC-1969 23:59:59.7",
        ],
        'TAX_DATESTRING(33.26, tt, "full")': ["01-JAN-1970 00:00:33"],
      },
      "DEFINE AXIS/T=0:9:1/UNITS=seconds/T0=1-jan-1970 ta\nLET tt = T[GT=ta]",
    );
  });

  describe("on a forecast axis with no leap days", () => {
    const forecasts =
      "DEFINE AXIS/F=28-feb-1992:1-mar-1992:1/UNITS=days/T0=1-jan-1990/CALENDAR=noleap fa\nLET ff = _F[GF=fa]";
    gives({ "TAX_JDAY(ff, ff)": [59, 60], "TAX_YEARFRAC(ff, ff)": [59 / 365, 60 / 365] }, forecasts);
  });
});
