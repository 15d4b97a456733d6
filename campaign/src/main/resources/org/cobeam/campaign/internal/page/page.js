// Draws each figure when it first has room, and works the menus and the export buttons.
'use strict';

const figures = JSON.parse(document.getElementById('figures').textContent);

function draw(box) {
  const width = box.clientWidth;
  if (width === 0 || Number(box.dataset.width) === width) {
    return;
  }
  box.dataset.width = width;
  const figure = figures[box.dataset.figure];
  const {height, option} = KINDS[figure.kind](figure, width);
  echarts.dispose(box);
  box.style.height = `${height}px`;
  echarts.init(box, null, {renderer: 'svg'}).setOption({...BASE_OPTION, ...option});
}

function drawShown() {
  document.querySelectorAll('.chart').forEach(draw);
}

function saveSvg(figure) {
  const svg = figure.querySelector('svg').cloneNode(true);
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
