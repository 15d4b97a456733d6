// Draws each figure when it first has room, and works the menus and the export buttons.
'use strict';

const figures = JSON.parse(document.getElementById('figures').textContent);

// A saved chart has one size whatever the window's: that of a paper's column, or of its whole page.
const SAVED_WIDTH = 520;
const SAVED_WIDE_WIDTH = 900;

function render(figure, box, width) {
  const {height, option} = KINDS[figure.kind](figure, width);
  const chart = echarts.init(box, null, {renderer: 'svg', width, height: Math.ceil(height)});
  chart.setOption({...BASE_OPTION, ...option});
  return chart;
}

function drawShown() {
  for (const box of document.querySelectorAll('.chart')) {
    const width = box.clientWidth;
    if (width > 0 && Number(box.dataset.width) !== width) {
      box.dataset.width = width;
      echarts.dispose(box);
      render(figures[box.dataset.figure], box, width);
    }
  }
}

function saveSvg(figure) {
  const shown = figure.querySelector('.chart');
  const box = document.createElement('div');
  const chart = render(figures[shown.dataset.figure], box, figure.matches('.wide') ? SAVED_WIDE_WIDTH : SAVED_WIDTH);
  chart.setOption({legend: {selected: echarts.getInstanceByDom(shown).getOption().legend[0].selected}});
  chart.getZr().refreshImmediately();
  const svg = box.querySelector('svg').cloneNode(true);
  chart.dispose();
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${svg.getAttribute('width')} ${svg.getAttribute('height')}`);
  const link = document.createElement('a');
  const name = figure.querySelector('h3').textContent.toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '');
  link.download = `${name || 'chart'}.svg`;
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], {type: 'image/svg+xml'}));
  link.click();
}

function choose(chosen) {
  for (const menu of document.querySelectorAll('.choice > label > select')) {
    if (menu.parentElement.textContent === chosen.parentElement.textContent) {
      menu.selectedIndex = chosen.selectedIndex;
      menu.closest('.choice').querySelectorAll(':scope > .panel')
        .forEach((panel, index) => { panel.hidden = index !== chosen.selectedIndex; });
    }
  }
  drawShown();
}

document.querySelectorAll('figure').forEach(figure =>
  figure.querySelector('button').addEventListener('click', () => saveSvg(figure)));
document.querySelectorAll('select').forEach(menu => {
  // A browser may restore a menu's last value on reload, while the panels start afresh.
  menu.autocomplete = 'off';
  menu.addEventListener('change', () => choose(menu));
});
document.querySelectorAll('details').forEach(details => details.addEventListener('toggle', drawShown));
drawShown();
new ResizeObserver(() => requestAnimationFrame(drawShown)).observe(document.querySelector('main'));
