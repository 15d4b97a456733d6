// Turns figures into ECharts options. Each function in KINDS takes a figure and a width, and returns {height, option}.
'use strict';

// Okabe and Ito's palette for colour-blind readers, less its yellow. Markers and dashes tell series apart as well.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#cc79a7', '#56b4e9', '#000000', '#8a8a8a'];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle'];
const DASHES = ['solid', [9, 3], [3, 2], [9, 3, 2, 3]];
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
function legendOf(names, width, itemWidth = 12) {
  const ruler = document.createElement('canvas').getContext('2d');
  ruler.font = `12px ${FONT}`;
  let rows = names.length ? 1 : 0;
  let used = 0;
  for (const name of names) {
    const item = ruler.measureText(name).width + itemWidth + 21;
    if (used > 0 && used + item > width - 20) {
      rows++;
      used = 0;
    }
    used += item;
  }
  const legend = {data: names, top: 6, itemGap: 14, itemWidth, itemHeight: 12, textStyle: {color: INK}};
  return {top: 18 + 26 * rows, legend};
}

function intervalText(value, low, high) {
  if (!(high > low)) {
    return '';
  }
  const reach = (high - low) / 2;
  return Math.abs(low + reach - value) <= 1e-4 * reach
    ? ` ± ${short(reach.toPrecision(2))}`
    : ` (${short(low)} to ${short(high)})`;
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
    data: series.x.map((x, i) => [x, series.low[i], series.high[i]])
      .filter((bar, i) => series.y[i] !== null && series.high[i] > series.low[i]),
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
  const round = Math.floor(series.colour / COLOURS.length);
  const dash = DASHES[round % DASHES.length];
  const data = series.x.map((x, i) => [x, series.y[i]]);
  const styles = {
    line: {type: 'line', symbol, symbolSize: 8, showAllSymbol: true, lineStyle: {width: 2, type: dash}},
    curve: {
      type: 'line',
      symbol: 'circle',
      symbolSize: 7,
      itemStyle: {color, opacity: 0},
      lineStyle: {width: 2, type: DASHES[(series.colour + round) % DASHES.length]},
    },
    dashed: {type: 'line', symbol: 'none', itemStyle: {color, opacity: 0}, lineStyle: {width: 1.5, type: [6, 4]}},
    points: {type: 'scatter', symbol, symbolSize: 11, itemStyle: {color, opacity: 1}},
    bars: {type: 'bar', barMaxWidth: 64, barGap: alone ? '-100%' : '10%', barCategoryGap: '30%'},
    band: band(series, data),
  };
  return {name: series.name, data, itemStyle: {color}, z: 3, ...styles[series.style]};
}

/** A logarithmic axis has no zero, so zero stands a decade below the smallest other value. */
function withZeroOnLogAxis(figure) {
  const values = figure.series.flatMap(series => series.x);
  if (!figure.logX || !values.includes(0)) {
    return figure;
  }
  const zeroAt = 10 ** (Math.floor(Math.log10(Math.min(...values.filter(x => x > 0)))) - 1);
  const series = figure.series.map(one => ({...one, x: one.x.map(x => x === 0 ? zeroAt : x)}));
  return {...figure, series, zeroAt};
}

function xy(given, width) {
  const figure = withZeroOnLogAxis(given);
  const xText = x => x < 1.5 * figure.zeroAt ? '0' : short(x);
  const bars = figure.series.filter(series => series.style === 'bars');
  // Bars that never share a category each take its whole width.
  const alone = (figure.categories || []).every((name, i) => bars.filter(series => series.y[i] !== null).length < 2);
  const named = alone && bars.length > 0 && bars.every(series => figure.categories.includes(series.name));
  const names = named ? [] : [...new Set(figure.series.map(series => series.name))];
  const lines = figure.series.some(series => ['line', 'curve', 'dashed'].includes(series.style));
  const {top, legend} = legendOf(names, width, lines ? 25 : 12);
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
    : axis(figure.x, 30, {type: figure.logX ? 'log' : 'value', scale: true, axisLabel: {color: INK, formatter: xText}});
  // An error bar must not pull the axis of positive bars below zero.
  const upright = bars.length > 0 && !figure.logY && figure.series.every(series => series.y.every(y => y >= 0));
  const [min, max] = figure.rangeY || (upright ? [0] : []);
  const bottom = (figure.x ? 48 : 30) + (slanted ? 46 : 0);
  return {
    height: top + 260 + bottom,
    option: {
      legend,
      grid: {left: 68, right: 20, top, bottom},
      xAxis,
      yAxis: axis(figure.y, 52, {type: figure.logY ? 'log' : 'value', scale: bars.length === 0, min, max}),
      tooltip: tooltip(item => {
        const {low, high} = figure.series[item.seriesIndex];
        return [
          item.seriesName,
          figure.x && `${figure.x}: ${figure.categories ? item.name : xText(item.value[0])}`,
          `${figure.y}: ${short(item.value[1])}${intervalText(item.value[1], low[item.dataIndex], high[item.dataIndex])}`,
        ];
      }),
      series: [
        ...figure.series.map(series => marks(series, alone)),
        ...figure.series.filter(series => series.low.length).map(series => errorBars(series, shift(series))),
      ],
    },
  };
}

const KINDS = {xy};
