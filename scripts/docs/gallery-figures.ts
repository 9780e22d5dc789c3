// The figures of the gallery. Each runs in a new session.

export interface GalleryFigure {
  /** The name of its picture. */
  readonly name: string;
  readonly title: string;
  readonly caption: string;
  readonly commands: string;
  /** A file that is not shipped. Without it on FER_DATA, the old picture stays. */
  readonly needs?: string;
}

export const FIGURES: readonly GalleryFigure[] = [
  {
    name: "section",
    title: "A section",
    caption: "The thermocline along the equator, with the 20 °C isotherm drawn thick.",
    commands: `USE levitus_climatology
SET REGION/X=140E:82W/Y=0.5N/Z=0:400
SET WINDOW/ASPECT=0.45:AXIS
FILL/LEVELS=(8,30,1)/PALETTE=cmocean_thermal/TITLE="Temperature along the equator" temp
CONTOUR/OVERLAY/NOLABELS/LEVELS=(10,28,2),DARK(20) temp`,
  },
  {
    name: "sigma",
    title: "A section on sigma levels",
    caption: "Made-up data. The second and third arguments give each point its place.",
    commands: `DEFINE AXIS/X=0:200:2/UNITS=km offshore
DEFINE AXIS/Z=0:1:0.05/DEPTH sigma
LET/TITLE="Distance offshore"/UNITS=km distance = x[gx=offshore] + 0*z[gz=sigma]
LET floor = 60 + 440/(1 + EXP((90 - x[gx=offshore])/18))
LET/TITLE="Depth"/UNITS=m depth = floor * z[gz=sigma]
LET/TITLE="Made-up upwelling"/UNITS="Deg C" temp = 6 + 14*EXP(-(depth + 90*EXP(-distance/45))/160)
SET WINDOW/ASPECT=0.5:AXIS
FILL/LEVELS=(6,20,1)/PALETTE=cmocean_thermal/VLIMITS=500:0 temp, distance, depth
PLOT/OVERLAY/NOLABELS/COLOR=black/THICKNESS=2 floor`,
  },
  {
    name: "scatter",
    title: "A scatter plot",
    caption: "Temperature against salinity along 30°W, coloured by latitude.",
    commands: `USE levitus_climatology
SET REGION/X=30.5W/Y=60S:60N
LET/TITLE="Latitude"/UNITS=degrees_north latitude = y[gy=temp] + 0*temp
PLOT/VS/RIBBON/SYMBOL=circfill/SIZE=0.06/LEVELS=(-60,60,10)/PALETTE=turbo/TITLE="Atlantic water masses" salt, temp, latitude`,
  },
  {
    name: "seasons",
    title: "Lines in time",
    caption: "A climatological time axis has months and no year.",
    commands: `USE coads_climatology
LET/TITLE="Kuroshio"/UNITS="Deg C" kuroshio = sst[x=141E,y=35N]
LET/TITLE="California"/UNITS="Deg C" california = sst[x=123W,y=35N]
LET/TITLE="Peru"/UNITS="Deg C" peru = sst[x=81W,y=9S]
SET WINDOW/ASPECT=0.5:AXIS
PLOT/LINE/SYMBOL/THICKNESS=2/KEY=title/TITLE="Seasons of sea surface temperature" kuroshio, california, peru`,
  },
  {
    name: "stations",
    title: "Stations on a map",
    caption: "Made-up positions, with temperatures sampled from COADS.",
    commands: `USE coads_climatology
LET lon = 286 + 2*I[I=1:32]
LET lat = 28 + 0.8*I[I=1:32] + 5*SIN(I[I=1:32]/3)
LET/TITLE="SST in July"/UNITS="Deg C" temp = SAMPLEXY(sst[l=7], lon, lat)
GO basemap x=85W:5E y=20N:62N " " tan solid black
GO polymark POLYGON/OVERLAY/KEY/LINE/FILL/LEVELS=(12,28,1)/PALETTE=cmocean_thermal lon lat temp circle`,
  },
  {
    name: "track",
    title: "A track",
    caption: "A made-up voyage through COADS. The band is its temperature, and the line is left of it in a west wind.",
    commands: `USE coads_climatology
LET lon = 158 + 0.7*I[I=1:100]
LET lat = -14 + 0.58*I[I=1:100] + 5*SIN(I[I=1:100]/16)
LET/TITLE="SST in January"/UNITS="Deg C" temp = SAMPLEXY(sst[l=1], lon, lat)
LET/TITLE="Eastward wind, 10 m/s to the inch" wind = SAMPLEXY(uwnd[l=1], lon, lat)
GO basemap x=130E:110W y=30S:60N " " gray_light solid black
GO polytube POLYGON/OVERLAY/KEY/LEVELS=(10,30,1) lon lat temp 0.3
GO trackplot PLOT/VS/OVERLAY/LINE/COLOR=red/THICKNESS=2 lon lat wind 10`,
  },
  {
    name: "map",
    title: "A map",
    caption: "Negative contours are dashed, and missing data are blank.",
    commands: `USE coads_climatology
SET REGION/Y=50S:65N
LET/TITLE="Eastward wind, annual mean"/UNITS="m/s" wind = uwnd[l=@ave]
FILL/LEVELS=(-inf)(-8,8,1)(inf)/PALETTE=cmocean_balance wind
CONTOUR/OVERLAY/NOLABELS/LEVELS=(-5)(0) wind
GO fland 60 gray_light`,
  },
  {
    name: "vectors",
    title: "Vectors",
    caption: "The summer monsoon.",
    commands: `USE coads_climatology
SET REGION/X=35E:110E/Y=21S:29N/L=7
FILL/LEVELS=(2,14,1)(inf)/PALETTE=ocean_temp/TITLE="Wind in July" wspd
VECTOR/OVERLAY/NOLABELS/KEY/XSKIP=1/YSKIP=1/LENGTH=20/COLOR=black uwnd, vwnd
GO fland 60 gray_light; GO land`,
  },
  {
    name: "polygons",
    title: "Polygons",
    caption: "A missing vertex ends each polygon. These are three of the regions that index El Niño.",
    commands: `USE coads_climatology
SET REGION/L=1
LET/TITLE="Mean SST in January"/UNITS="Deg C" mean = \\
  {\`sst[x=160E:150W@ave,y=5S:5N@ave]\`, \`sst[x=150W:90W@ave,y=5S:5N@ave]\`, \`sst[x=90W:80W@ave,y=10S:0@ave]\`}
GO basemap x=120E:60W y=30S:30N " " gray_light solid black
POLYGON/OVERLAY/KEY/LINE/FILL/LEVELS=(23,29,0.5)/PALETTE=cmocean_thermal \\
  {160,210,210,160,,210,270,270,210,,270,280,280,270}, {-5,-5,5,5,,-5,-5,5,5,,-10,-10,0,0}, mean
LABEL 185,7,0,0,0.12 Niño 4; LABEL 240,7,0,0,0.12 Niño 3; LABEL 272,-16,0,0,0.12 Niño 1+2`,
  },
  {
    name: "hammer",
    title: "An equal-area projection",
    caption: "Hammer's projection. The central meridian need not be the middle of the data.",
    commands: `USE levitus_climatology
GO mp_hammer 210; GO mp_grid salt; GO mp_aspect
SHADE/K=1/NOAXES/LEVELS=(-inf)(31,37.5,0.25)(inf)/PALETTE=cmocean_haline/TITLE="Surface salinity" salt, x_page, y_page
GO mp_fland 60 gray_light; GO mp_graticule`,
  },
  {
    name: "globe",
    title: "A globe",
    caption: "The orthographic projection. `mp_mask` hides the far side.",
    commands: `USE etopo60
GO mp_orthographic 320 25; GO mp_grid rose; GO mp_aspect
LET/TITLE="Relief"/UNITS=m near_side = rose*mp_mask
FILL/NOAXES/LEVELS=(-inf)(-6000,4000,250)(inf)/PALETTE=land_sea near_side, x_page, y_page
GO mp_land; GO mp_graticule`,
  },
  {
    name: "polar",
    title: "A polar map",
    caption: "The stereographic projection.",
    commands: `USE levitus_climatology
SET REGION/Y=90S:35S/Z=200
GO mp_stereographic_south 180; GO mp_grid temp; GO mp_aspect
FILL/NOAXES/LEVELS=(-2,16,1)(inf)/PALETTE=cmocean_thermal/TITLE="Temperature of the Southern Ocean" temp, x_page, y_page
GO mp_fland 60 gray_light; GO mp_land; GO mp_graticule`,
  },
  {
    name: "curvilinear",
    title: "A curvilinear grid",
    caption:
      "The Arctic cap of an ocean model's tripolar grid, drawn from the corners of its cells. " +
      "The file is not shipped: it is in `bench/data` of NOAA-PMEL/PyFerret.",
    needs: "tripolar_subset.nc",
    commands: `USE tripolar_subset
GO mp_stereographic_north 0
LET mp_x = geolon_vert_t; LET mp_y = geolat_vert_t
GO mp_aspect
LET/TITLE="Depth of the model's sea floor"/UNITS=m depth = IF ht GT 0 THEN ht
SHADE/NOAXES/LEVELS=(0,4500,250)/PALETTE=cmocean_deep depth, x_page, y_page
GO mp_fland 60 gray_light; GO mp_graticule 0 360 30 65 85 5 " " 1`,
  },
  {
    name: "viewports",
    title: "Viewports",
    caption: "Four plots as one figure, with the same levels.",
    commands: `USE coads_climatology
SET REGION/X=80W:0/Y=10N:62N
LET/UNITS="Deg C" anomaly = sst - sst[l=1:12@ave]
DEFINE SYMBOL look = LEVELS=(-inf)(-6,6,1)(inf)/PALETTE=cmocean_balance/NOLABELS
SET VIEWPORT ul; FILL/($look)/L=2/TITLE="February: SST less its annual mean" anomaly; GO fland
SET VIEWPORT ur; FILL/($look)/L=5/TITLE="May" anomaly; GO fland
SET VIEWPORT ll; FILL/($look)/L=8/TITLE="August" anomaly; GO fland
SET VIEWPORT lr; FILL/($look)/L=11/TITLE="November" anomaly; GO fland`,
  },
];

export function galleryPage(): string {
  const sections = FIGURES.flatMap(({ name, title, caption, commands }) => [
    `## ${title}`,
    caption,
    `![${title}](gallery/${name}.png)`,
    `\`\`\`\n${commands}\n\`\`\``,
  ]);
  const opening = [
    "<!-- Generated by `npm run gallery` from scripts/docs/gallery-figures.ts. -->",
    "# Gallery",
    "Paste the commands under a picture into a new notebook to get it with tooltips and zoom.\n" +
      "[Plots](plots.md) describes the commands, and [GO tools](tools.md) the scripts.",
  ];
  return `${[...opening, ...sections].join("\n\n")}\n`;
}
