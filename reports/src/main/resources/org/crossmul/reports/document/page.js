"use strict";
// The page is complete without this script. It adds the theme button, the engine switches, sorting,
// exact values on charts, and copying of commands.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function button(className, onClick) {
  const element = Object.assign(document.createElement("button"), { type: "button", className });
  element.addEventListener("click", onClick);
  return element;
}

function enableTheme(control) {
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches);
  const relabel = () => (control.textContent = isDark() ? "Light theme" : "Dark theme");
  control.addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    relabel();
  });
  systemIsDark.addEventListener("change", relabel);
  relabel();
  control.hidden = false;
}

function enableSwitches(bar) {
  const boxes = all("input", bar);
  const apply = () => {
    const off = new Set(boxes.filter((box) => !box.checked).map((box) => box.value));
    all("[data-engine]").forEach((part) => part.classList.toggle("off", off.has(part.dataset.engine)));
  };
  bar.addEventListener("change", apply);
  for (const control of all("button", bar)) {
    control.addEventListener("click", () => {
      boxes.forEach((box) => (box.checked = control.value === "all"));
      apply();
    });
  }
  bar.hidden = false;
}

// Cells without a number stay last in either direction, so a skipped engine never looks fastest.
function compareCells(a, b, direction) {
  const [x, y] = [a.dataset.order, b.dataset.order];
  if (x === undefined && y === undefined) {
    return direction * a.textContent.localeCompare(b.textContent, "en", { numeric: true });
  }
  return x === undefined ? 1 : y === undefined ? -1 : direction * (Number(x) - Number(y) || 0);
}

function enableSorting(table) {
  const body = table.tBodies[0];
  const headings = all("thead th:not(.symbol)", table);
  for (const heading of body.rows.length > 1 ? headings : []) {
    const control = button("sort", () => {
      const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      const column = heading.cellIndex;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      body.append(...[...body.rows].sort((a, b) => compareCells(a.cells[column], b.cells[column], direction)));
    });
    control.append(...heading.childNodes);
    heading.append(control);
  }
}

// Takes the tips out of the markers, where the browser would show them a second time.
function readSeries(group) {
  const points = all("title", group).map((title) => {
    const [, x, y] = title.parentNode.getAttribute("d").match(/^M([\d.]+) ([\d.]+)/);
    title.remove();
    return { x: Number(x), y: Number(y), tip: title.textContent, group };
  });
  return { group, points };
}

const nearest = (points, distance) => points.reduce((a, b) => (distance(b) < distance(a) ? b : a));

function enableChart(svg, tip) {
  const REACH = 40;
  const ring = document.createElementNS(svg.namespaceURI, "circle");
  ring.setAttribute("class", "ring");
  ring.setAttribute("r", 9);
  let series = null;
  let current = null;

  const shown = () =>
    (series ??= all(".series", svg).map(readSeries)).filter((s) => !s.group.classList.contains("off"));

  function show(point) {
    if (point === current) return;
    current?.group.classList.remove("current");
    current = point;
    tip.textContent = point?.tip ?? "";
    ring.remove();
    if (!point) return;
    point.group.classList.add("current");
    ring.setAttribute("cx", point.x);
    ring.setAttribute("cy", point.y);
    point.group.append(ring);
    const at = new DOMPoint(point.x, point.y).matrixTransform(svg.getScreenCTM());
    const maxLeft = document.documentElement.clientWidth - tip.offsetWidth - 4;
    tip.style.left = `${scrollX + Math.max(4, Math.min(maxLeft, at.x - tip.offsetWidth / 2))}px`;
    tip.style.top = `${scrollY + at.y - tip.offsetHeight - 14}px`;
  }

  function follow(event) {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const distance = (point) => Math.hypot(point.x - at.x, point.y - at.y);
    const near = shown().flatMap((s) => s.points).filter((point) => distance(point) < REACH);
    show(near.length ? nearest(near, distance) : null);
  }

  // Left and right go along a series; up and down go to the neighbouring series.
  function step(key) {
    const rows = shown();
    const row = rows.findIndex((s) => s.group === current?.group);
    if (row < 0) return rows[0]?.points[0] ?? null;
    const points = rows[row].points;
    const along = (by) => points[points.indexOf(current) + by] ?? current;
    const across = (by) => nearest(rows.at((row + by) % rows.length).points, (p) => Math.abs(p.x - current.x));
    const moves = {
      ArrowLeft: () => along(-1),
      ArrowRight: () => along(1),
      ArrowUp: () => across(-1),
      ArrowDown: () => across(1),
      Home: () => points[0],
      End: () => points.at(-1),
    };
    return moves[key]();
  }

  svg.tabIndex = 0;
  svg.setAttribute("role", "application");
  svg.setAttribute("aria-roledescription", "chart; the arrow keys read its points");
  svg.addEventListener("pointermove", follow);
  svg.addEventListener("pointerdown", follow);
  svg.addEventListener("pointerleave", (event) => event.pointerType === "touch" || show(null));
  svg.addEventListener("blur", () => show(null));
  svg.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      show(null);
    } else if (/^(Arrow\w+|Home|End)$/.test(event.key) && !event.altKey && !event.metaKey) {
      event.preventDefault();
      show(step(event.key));
    }
  });
}

// Without access to the clipboard the command is left selected, for the reader to copy.
function enableCopying(figure) {
  const code = figure.querySelector("code");
  const control = button("copy", () => {
    getSelection().selectAllChildren(code);
    navigator.clipboard?.writeText(code.textContent).then(
      () => (control.textContent = "Copied"),
      () => (control.textContent = "Selected"),
    );
  });
  control.textContent = "Copy";
  figure.querySelector("figcaption").append(control);
}

const tip = document.body.appendChild(Object.assign(document.createElement("div"), { id: "tip" }));
tip.setAttribute("role", "status");
all("#theme").forEach(enableTheme);
all("#switches").forEach(enableSwitches);
all("table").forEach(enableSorting);
all(".chart > svg").forEach((svg) => enableChart(svg, tip));
all(".command").forEach(enableCopying);
