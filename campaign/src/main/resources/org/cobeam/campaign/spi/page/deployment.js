// The two figures that show one drop: the map, and the timeline of who was served.

// Stops of the viridis scale, which reads the same with any colour vision and in grey.
const HEAT = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#fde725'];

/** Paints the coverage grid as one image; thousands of squares would make the SVG slow to open. */
function heatImage(grid, low, high) {
  const canvas = Object.assign(document.createElement('canvas'), {width: grid.columns, height: grid.rows});
  const brush = canvas.getContext('2d');
  grid.sinr_db.forEach((sinr, i) => {
    if (sinr === null) {
      return;
    }
    brush.fillStyle = echarts.color.lerp(Math.min(1, Math.max(0, (sinr - low) / (high - low))), HEAT);
    brush.fillRect(i % grid.columns, grid.rows - 1 - Math.floor(i / grid.columns), 1, 1);
  });
  return canvas.toDataURL();
}

/** Returns the convex hull of points, by Andrew's monotone chain. */
function hull(points) {
  const turnsLeft = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  const half = run => run.reduce((chain, point) => {
    while (chain.length > 1 && !turnsLeft(chain.at(-2), chain.at(-1), point)) {
      chain.pop();
    }
    return [...chain, point];
  }, []).slice(0, -1);
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.reverse())];
}

/** A series of shapes that are worked out in data coordinates. */
function layer(name, z, extra, shapes) {
  const renderItem = (params, api) => ({type: 'group', children: shapes(api.coord)});
  return {type: 'custom', name, z, silent: true, clip: true, data: [[0, 0]], renderItem, ...extra};
}

KINDS.map = (figure, width) => {
  const grid = figure.coverage;
  const at = node => [node.x_m, node.y_m];
  const west = grid.first_x_m - grid.step_m / 2;
  const south = grid.first_y_m - grid.step_m / 2;
  const east = west + grid.columns * grid.step_m;
  const north = south + grid.rows * grid.step_m;
  const square = Math.min((width - 190) / grid.columns, 600 / grid.rows);
  const sorted = grid.sinr_db.filter(sinr => sinr !== null).sort((a, b) => a - b);
  const low = 5 * Math.floor(sorted[Math.floor(0.01 * sorted.length)] / 5);
  const high = Math.max(low + 5, 5 * Math.ceil(sorted[Math.floor(0.99 * sorted.length)] / 5));
  const image = heatImage(grid, low, high);
  const outlines = [...new Set(figure.cells.map(cell => cell.cluster))]
    .map(cluster => hull(figure.cells.filter(cell => cell.cluster === cluster).map(at)));
  // With wrap-around, a user near one edge may be served from the far one; such a line would cross everything.
  const attached = figure.users.filter(user => figure.cells.length <= 20
    || Math.hypot(user.x_m - figure.cells[user.cell].x_m, user.y_m - figure.cells[user.cell].y_m) < (east - west) / 3);
  const few = figure.cells.length <= 30;
  const left = Math.max(64, (width - grid.columns * square - 60) / 2);
  const ground = (name, gap, min, max) => axis(name, gap, {
    min,
    max,
    splitLine: {show: false},
    axisLabel: {color: INK, formatter: short, showMinLabel: false, showMaxLabel: false},
  });
  const series = [
    layer('Coverage', 1, {}, coord => {
      const [x, y] = coord([west, north]);
      const [right, bottom] = coord([east, south]);
      const box = {x, y, width: right - x, height: bottom - y};
      // Grey shows where a traced layout has no position that a cell reaches.
      return [{type: 'rect', shape: box, style: {fill: '#8a939c'}}, {type: 'image', style: {image, ...box}}];
    }),
    layer('Attachments', 2, {itemStyle: {color: '#9aa5b0'}}, coord => attached.map(user => ({
      type: 'polyline',
      shape: {points: [coord(at(user)), coord(at(figure.cells[user.cell]))]},
      style: {stroke: '#fff', fill: 'none', opacity: 0.55, lineWidth: 1},
    }))),
    layer('Clusters', 3, {itemStyle: {color: '#ffb454'}}, coord => outlines.map(outline => ({
      type: 'polygon',
      shape: {points: outline.map(point => coord(point))},
      style: {stroke: '#ffb454', fill: 'none', lineWidth: 1.6, lineDash: few ? [6, 4] : null},
    }))),
    {
      type: 'scatter',
      name: 'Users',
      z: 4,
      symbolSize: figure.users.length <= 200 ? 8 : 3.5,
      itemStyle: {color: '#fff', borderColor: INK, borderWidth: few ? 1 : 0.4, opacity: 1},
      data: figure.users.map((user, i) => ({name: `User ${i}, served by cell ${user.cell}`, value: at(user)})),
    },
    {
      type: 'scatter',
      name: 'Cells',
      z: 5,
      symbol: 'triangle',
      symbolSize: few ? 16 : 7,
      itemStyle: {color: '#d55e00', borderColor: '#fff', borderWidth: few ? 1.2 : 0.5, opacity: 1},
      label: {
        show: few,
        position: 'top',
        distance: 2,
        formatter: item => String(item.dataIndex),
        color: '#fff',
        fontWeight: 'bold',
        textBorderColor: INK,
        textBorderWidth: 2.5,
      },
      data: figure.cells.map((cell, i) => ({name: `Cell ${i}, cluster ${cell.cluster}`, value: at(cell)})),
    },
  ];
  return {
    height: grid.rows * square + 90,
    option: {
      legend: legendOf(['Cells', 'Users', 'Attachments', 'Clusters'], width).legend,
      grid: {left, top: 38, width: grid.columns * square, height: grid.rows * square},
      xAxis: ground('x (m)', 30, west, east),
      yAxis: ground('y (m)', 46, south, north),
      visualMap: {
        min: low,
        max: high,
        seriesIndex: 0,
        inRange: {color: HEAT},
        text: [high, low].map(sinr => `SINR ${short(sinr)} dB`),
        textStyle: {color: INK},
        hoverLink: false,
        left: left + grid.columns * square + 16,
        top: 38,
        itemWidth: 14,
        itemHeight: Math.min(220, Math.max(40, grid.rows * square - 70)),
      },
      tooltip: tooltip(item => [item.name, `${short(item.value[0])} m, ${short(item.value[1])} m`]),
      series,
    },
  };
};

KINDS.timeline = (figure, width) => {
  const turns = figure.turns.map(([timeMs, cell, user, muted]) => ({timeMs, cell, user, muted}));
  const times = [...new Set(turns.map(turn => turn.timeMs))].sort((a, b) => a - b);
  const slotMs = times.slice(1).reduce((least, time, i) => Math.min(least, time - times[i]), 1);
  const keyOf = turn => `${turn.cell} ${turn.user}`;
  const rows = [...new Map(turns.map(turn => [keyOf(turn), turn])).values()]
    .sort((a, b) => a.cell - b.cell || a.user - b.user);
  const rowOf = new Map(rows.map((row, i) => [keyOf(row), i]));
  const cells = [...new Set(rows.map(row => row.cell))];
  const rowHeight = Math.max(Math.min(24, 460 / rows.length), 14 * cells.length / rows.length);
  const blocks = (name, color, muted) => ({
    type: 'custom',
    name,
    itemStyle: {color},
    data: turns.filter(turn => turn.muted === muted)
      .map(turn => ({name: `Cell ${turn.cell}, user ${turn.user}`, value: [turn.timeMs, rowOf.get(keyOf(turn))]})),
    renderItem: (params, api) => {
      const [x, y] = api.coord([api.value(0), api.value(1)]);
      const across = api.size([slotMs, 0])[0];
      // Muted turns are thinner, so that colour is not the only sign.
      const height = rowHeight * (muted ? 0.4 : 0.84);
      return {
        type: 'rect',
        shape: {x, y: y - height / 2, width: across > 5 ? across - 1 : across, height},
        style: {fill: color},
      };
    },
  });
  return {
    height: rows.length * rowHeight + 90,
    option: {
      legend: legendOf(['Served', 'Muted'], width).legend,
      grid: {left: 68, right: 20, top: 38, bottom: 52},
      xAxis: axis('Time (ms)', 30, {min: times[0], max: times.at(-1) + slotMs, splitLine: {show: false}}),
      yAxis: axis('', 0, {
        type: 'category',
        inverse: true,
        data: rows.map(keyOf),
        axisTick: {show: false},
        splitLine: {show: false},
        ...Object.fromEntries(['axisLabel', 'splitArea'].map(part => [part, {
          show: true,
          interval: i => i === 0 || rows[i]?.cell !== rows[i - 1]?.cell,
          color: INK,
          formatter: key => `Cell ${key.split(' ')[0]}`,
          areaStyle: {color: ['#f1f4f7', '#fff']},
        }])),
      }),
      tooltip: tooltip(item => [item.name, `${item.seriesName} at ${short(item.value[0])} ms`]),
      series: [blocks('Served', COLOURS[0], 0), blocks('Muted', COLOURS[1], 1)],
    },
  };
};
