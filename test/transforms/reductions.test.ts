// Expected values are PyFerret's, except where a test says that it derives them.
import { rule } from "./samples.js";

describe("reductions", () => {
  rule("weights by the part of each cell within the limits, or not at all", {
    "full[x=2.9:7.7@din]": "31.4",
    "full[x=2.9:7.7@var]": "4.664931",
    "full[x=2.9:7.7@std]": "2.159845",
    "full[x=2.9:7.7@sum]": "19",
    "full[x=2.9:7.7@min]": "1",
    "full[x=2.9:7.7@ngd]": "4",
  });

  rule("gives a count, but no sum, where all is missing", {
    "gappy[i=5:6@sum]": "_",
    "gappy[i=5:6@max]": "_",
    "gappy[i=5:6@ngd]": "0",
    "part[i=-1:8@nbd]": "3",
  });

  rule("treats a single coordinate as a cell, except in a single integral", {
    "full[x=4@ave]": "5",
    "full[x=4@var]": "0",
    "full[x=4@din]": "0",
    "full[i=3@din]": "12.5",
  });

  rule(
    "narrows longitudes in integrals and in area statistics",
    {
      "one[i=1@din,y=60.5:63]": "107811.3 100957.8",
      "one[x=21@din,y=61@din]": "2.397613e10",
      "sst[x=170:190@var,y=1:50@var,l=1]": "57.53201",
    },
    "use coads_climatology; let one = 1 + 0*x[gx=sst] + 0*y[gy=sst]",
  );

  rule(
    "takes a degree's length over the cell in a single integral, and at its point in a multiple one",
    {
      "one[x=@din]": "100649 90969.98",
      "one[x=@din,z=@din]": "1030981 876227.9",
      "one[x=@wgt,z=@wgt]": "1006490 909699.8",
    },
    `define axis/x=279:280:1/units=degrees_east/edges lon
     define axis/y/units=degrees_north/bounds lat = {22,38},{20,30,30,40}
     define axis/z=0:10:10/units=m/edges layer
     let one = 1 + 0*(x[gx=lon] + y[gy=lat] + z[gz=layer])`,
  );

  rule(
    "keeps the precision of a variance about a large mean (derived)",
    {
      "far[i=@var]": "5.995562",
    },
    "let far = gappy + 1e9",
  );

  rule(
    "counts strings, an empty one as missing",
    {
      "words[i=@ngd]": "3",
      "words[i=@nbd]": "1",
      "strlen(words[i=@max])": "0",
    },
    'let words = {"a","b",,"d"}',
  );
});
