// Expected values are PyFerret's, except where a test says that it derives them.
import { rule } from "../samples.js";

describe("regridding by an auxiliary variable", () => {
  rule(
    "interpolates in a rising or falling coordinate, but not across gaps or where it repeats",
    {
      "v[gx(rise)=1000:1006:1]": "_ 23.75 21 19.66667 16 10 _",
      "v[gx(fall)=1000:1006:1]": "_ 13 19 20.33333 23.5 24 _",
      "v[gx(torn)=1000:1006:1]": "_ 23.75 _ _ 16 10 _",
      "v[gx(wavy)=1000:1006:1]": "_ _ _ _ 12.25 10 _",
      "v[gx(rise)=1003]": "19.66667",
      "v[gx(square)=1003]": /non-conformable length/,
      "v[gx(rise)=1000:1006:1@max]": /\?\? transform/,
    },
    "let rise = {1000.5,1001.5,1002,1003.5,1005}; let fall = 2005.5 - rise; let torn = {1000.5,1001.5,,1003.5,1005}; let wavy = {1000.5,1003.5,1002,1001,1005}; let v = {24,23.5,21,19,10}",
  );

  rule(
    "averages the line through the points over each cell that it covers",
    {
      "v[gx(rise)=1000:1006:1@plave]": "_ 23.75 21.45833 19.66667 16 _ _",
      "v[gx(rise)=1000:1004:2@plave]": "_ 21.63542 15.70833",
      "v[gx(rise)=1001:1003@ave]": "21.63542",
    },
    "let rise = {1000.5,1001.5,1002,1003.5,1005}; let v = {24,23.5,21,19,10}",
  );

  // Derived. The layers are 10 thick about 5, 15, 25 and 35, and the last is land in `shallow`.
  rule(
    "gives the top and bottom cells the mean of the layers that they hold",
    {
      "v[gx(depth)=10:50:20@ave]": "1.5 6 _",
      "v[gx(up)=10:50:20@ave]": "6 1.5 _",
      "shallow[gx(depth)=10:50:20@ave]": "1.5 4 _",
      "v[gx(depth)=10:50:20@plave]": "_ _ _",
    },
    "let depth = {5,15,25,35}; let up = 40 - depth; let v = {1,2,4,8}; let shallow = {1,2,4,}",
  );

  rule(
    "gives the diagonal and skill views of forecasts",
    {
      "v[gt(when)=date@fmrc]": "11 12 13 _ _ _ 21 22 23 _ _ _ 31 32 33",
      "v[gt(when)=date,gf(when)=lag]": "11 21 31 _ _ _ 12 22 32 _ _ _ 13 23 33",
    },
    "define axis/t=0:2:1 step; define axis/f=0:2:1 start; define axis/t=0:4:1 date; define axis/f=0:2:1 lag; let when = t[gt=step] + _f[gf=start]; let v = 10*_n[gf=start] + l[gt=step]",
  );
});
