// Turns figures into ECharts options. Each function in KINDS takes a figure and a width, and returns {height, option}.
'use strict';

// Okabe and Ito's palette for colour-blind readers, less its yellow. Markers and dashes tell series apart as well.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#cc79a7', '#56b4e9', '#000000', '#8a8a8a'];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle'];
const DASHES = ['solid', [9, 3], [2, 3], [9, 3, 2, 3]];
const INK = '#1c2530';
const FONT = 'Helvetica, Arial, sans-serif';
const BASE_OPTION = {animation: false, backgroundColor: '#fff', textStyle: {fontFamily: FONT, color: INK}};

const colourOf = index => COLOURS[index % COLOURS.length];
const short = value => String(Number(Number(value).toPrecision(5))).replace('-', '−');
const tooltip = text => ({
  trigger: 'item',
  confine: true,
  formatter: item => text(item).filter(Boolean).map(echarts.format.encodeHTML).join('<br>'),
});

function axis(name, nameGap, extra) {
  return {
    type: 'value',
    name,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: {fontSize: 13, color: INK},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#6b7682'}},
    axisTick: {show: true},
    axisLabel: {color: INK, formatter: short},
    splitLine: {lineStyle: {color: '#e9edf0'}},
    ...extra,
  };
}

/** Returns a legend above the plot, and the height that its rows need. */
function legendOf(names, width) {
  const ruler = document.createElement('canvas').getContext('2d');
  ruler.font = `12px ${FONT}`;
  let rows = names.length ? 1 : 0;
  let used = 0;
  for (const name of names) {
    const item = Math.min(ruler.measureText(name).width, width - 80) + 42;
    if (used > 0 && used + item > width - 20) {
      rows++;
      used = 0;
    }
    used += item;
  }
  const textStyle = {color: INK, overflow: 'truncate'};
  return {top: 18 + 24 * rows, legend: {data: names, top: 6, itemGap: 12, itemHeight: 12, textStyle}};
}

function errorBars(series, shift) {
  const stroke = series.style === 'bars' ? INK : colourOf(series.colour);
  return {
    type: 'custom',
    name: series.name,
    silent: true,
    clip: true,
    z: 4,
    encode: {x: 0, y: [1, 2]},
    data: series.x.map((x, i) => [x, series.y[i] - series.ci[i], series.y[i] + series.ci[i]])
      .filter((bar, i) => series.y[i] !== null && series.ci[i] > 0),
    renderItem: (params, api) => {
      const [centre, high] = api.coord([api.value(0), api.value(2)]);
      const low = api.coord([api.value(0), api.value(1)])[1];
      const bottom = Number.isFinite(low) ? low : params.coordSys.y + params.coordSys.height;
      const x = centre + shift(api);
      const points = [[x - 3, high], [x + 3, high], [x, high], [x, bottom], [x - 3, bottom], [x + 3, bottom]];
      return {type: 'polyline', shape: {points}, style: {stroke, fill: 'none', lineWidth: 1.2}};
    },
  };
}

function band(series, data) {
  const fill = colourOf(series.colour);
  return {
    type: 'custom',
    silent: true,
    clip: true,
    z: 1,
    itemStyle: {color: fill, opacity: 0.25},
    renderItem: (params, api) => params.dataIndex > 0 ? undefined : {
      type: 'polygon',
      shape: {points: data.filter(point => !point.includes(null)).map(point => api.coord(point))},
      style: {fill, opacity: 0.22},
    },
  };
}

function marks(series, alone) {
  const color = colourOf(series.colour);
  const symbol = SYMBOLS[series.colour % SYMBOLS.length];
  const dash = DASHES[Math.floor(series.colour / COLOURS.length) % DASHES.length];
  const data = series.x.map((x, i) => [x, series.y[i]]);
  const styles = {
    line: {type: 'line', symbol, symbolSize: 8, showAllSymbol: true, lineStyle: {width: 2, type: dash}},
    curve: {
      type: 'line',
      symbol: 'circle',
      symbolSize: 7,
      itemStyle: {color, opacity: 0},
      lineStyle: {width: 2, type: dash},
    },
    dashed: {type: 'line', symbol: 'none', itemStyle: {color, opacity: 0}, lineStyle: {width: 1.5, type: [6, 4]}},
    points: {type: 'scatter', symbol, symbolSize: 11, itemStyle: {color, opacity: 1}},
    bars: {type: 'bar', barMaxWidth: 64, barGap: alone ? '-100%' : '10%', barCategoryGap: '30%'},
    band: band(series, data),
  };
  return {name: series.name, data, itemStyle: {color}, z: 3, ...styles[series.style]};
}

function xy(figure, width) {
  const bars = figure.series.filter(series => series.style === 'bars');
  // Bars that never share a category each take its whole width.
  const alone = (figure.categories || []).every((name, i) => bars.filter(series => series.y[i] !== null).length < 2);
  const named = alone && bars.length > 0 && bars.every(series => figure.categories.includes(series.name));
  const {top, legend} = legendOf(named ? [] : [...new Set(figure.series.map(series => series.name))], width);
  const shift = series => api => series.style !== 'bars' || alone ? 0
    : api.barLayout({count: bars.length, barMaxWidth: 64, barGap: '10%', barCategoryGap: '30%'})[bars.indexOf(series)]
      .offsetCenter;
  const slot = (width - 90) / (figure.categories || [0]).length;
  const slanted = figure.categories && figure.categories.some(name => name.length * 6.3 > slot);
  const xAxis = figure.categories
    ? axis(figure.x, slanted ? 76 : 30, {
      type: 'category',
      data: figure.categories,
      axisTick: {alignWithLabel: true},
      axisLabel: {color: INK, interval: 0, rotate: slanted ? 30 : 0, width: slanted ? 120 : slot, overflow: 'truncate'},
    })
    : axis(figure.x, 30, {type: figure.logX ? 'log' : 'value', scale: true});
  const [min, max] = figure.rangeY || [];
  const bottom = (figure.x ? 48 : 30) + (slanted ? 46 : 0);
  return {
    height: top + 260 + bottom,
    option: {
      legend,
      grid: {left: 68, right: 20, top, bottom},
      xAxis,
      yAxis: axis(figure.y, 52, {type: figure.logY ? 'log' : 'value', scale: bars.length === 0, min, max}),
      tooltip: tooltip(item => {
        const interval = figure.series[item.seriesIndex].ci[item.dataIndex];
        return [
          item.seriesName,
          figure.x && `${figure.x}: ${figure.categories ? item.name : short(item.value[0])}`,
          `${figure.y}: ${short(item.value[1])}${interval > 0 ? ` ± ${short(interval.toPrecision(2))}` : ''}`,
        ];
      }),
      series: [
        ...figure.series.map(series => marks(series, alone)),
        ...figure.series.filter(series => series.ci.length).map(series => errorBars(series, shift(series))),
      ],
    },
  };
}

const KINDS = {xy};
