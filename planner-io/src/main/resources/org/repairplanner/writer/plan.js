"use strict";
const byId = (id) => document.getElementById(id);
const plan = JSON.parse(byId("plan").textContent);
const capital = (word) => word[0].toUpperCase() + word.slice(1);

function money(value) {
  const small = value > 0 && value < 0.1;
  return value.toLocaleString("en-US",
    small ? { maximumSignificantDigits: 3 } : { minimumFractionDigits: 2, maximumFractionDigits: 2 });
}

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

// The tree. Steps are made a page at a time and only when opened, so a large plan opens at once.
const PAGE = 500;
const MAX_EXPANDED = 2000;
const fillers = new WeakMap();

const pathOf = (step, labels) => [...(step.cutShort ? ["…"] : []), ...labels, step.label].join(" › ");

function describe(step) {
  const label = pathOf(step, step.between.map((assembly) => assembly.label));
  const copies = step.copies > 1 ? `, ${step.count} of ${step.copies}` : "";
  const each = step.count > 1 ? " each" : "";
  const price = `(${money(step.cost)}${each})`;
  const chance = `Chance: ${step.chance}${each}`;
  const remedy = `${step.remedy} it (${step.procedure === undefined ? "" : "expected "}${money(step.remedyCost)})`;
  if (step.known) return `${label} is known to be broken, so ${step.action === "replace" ? `replace it ${price}` : remedy}`;
  if (step.action === "replace") return `Replace ${label}${copies} ${price}. ${chance}`;
  if (step.action === "inspect") return `Inspect ${label}${copies} ${price}. If broken, ${remedy}. ${chance}`;
  return `The last suspect is ${label}. Without inspecting, ${remedy}`;
}

function addSteps(list, steps, from) {
  for (const step of steps.slice(from, from + PAGE)) {
    const item = add(list, "li");
    if (step.procedure === undefined) item.textContent = describe(step);
    else addBranch(item, describe(step), step.procedure);
  }
  if (from + PAGE < steps.length) {
    const more = add(list.parentNode, "button", `Show more of ${steps.length} steps`);
    more.onclick = () => {
      more.remove();
      addSteps(list, steps, from + PAGE);
    };
  }
}

function addBranch(parent, text, procedure) {
  const branch = add(parent, "details");
  const price = plan.procedures[procedure].retest;
  add(branch, "summary", price > 0 ? `${text}. Each test of it: ${money(price)}` : text);
  fillers.set(branch, () => {
    if (branch.children.length === 1) addSteps(add(branch, "ol"), plan.procedures[procedure].steps, 0);
  });
  branch.ontoggle = fillers.get(branch);
  return branch;
}

function expand(branch) {
  fillers.get(branch)();
  branch.open = true;
}

function expandAll() {
  const branches = byId("tree").getElementsByTagName("details");
  for (let i = 0; i < Math.min(branches.length, MAX_EXPANDED); i++) expand(branches[i]);
}

// The walk-through. A place is {procedure, step, copy, outer}, and a screen is what to do there,
// with answers that each lead to another screen.
const stepAt = (place) => plan.procedures[place.procedure].steps[place.step];
const assemblyAt = (place) => plan.procedures[place.procedure].label;
const enter = (procedure, outer, spent) => visit({ procedure, step: 0, copy: 0, outer }, spent);
const done = (spent) => ({ instruction: "Done: the machine works.", spent, answers: [] });

// Copies are counted like the digits of a number, with the component's own changing fastest.
function target(place) {
  const step = stepAt(place);
  const copy = step.earlier + place.copy;
  let above = Math.floor(copy / step.quantity);
  const labels = [];
  for (const assembly of [...step.between].reverse()) {
    labels.unshift(assembly.quantity > 1 ? `${assembly.label} ${(above % assembly.quantity) + 1}` : assembly.label);
    above = Math.floor(above / assembly.quantity);
  }
  const own = step.quantity > 1 ? `, number ${(copy % step.quantity) + 1} of ${step.quantity}` : "";
  const overall = step.cutShort && step.copies > 1 ? ` (${copy + 1} of ${step.copies} in all)` : "";
  return pathOf(step, labels) + own + overall;
}

function visit(place, spent) {
  const step = stepAt(place);
  if (step.action === "repair" || (step.known && step.action === "inspect")) return fix(place, spent);
  const instruction = `${capital(step.action)} ${target(place)} (${money(step.cost)}).`;
  const chance = `Chance of a fault here, as it stood when ${assemblyAt(place)} was found broken: ${step.chance}`;
  if (step.action === "replace") return { ...retest(place, instruction, spent, step.cost), chance };
  const after = spent + step.cost;
  return {
    place, instruction, chance, spent, question: "What did you find?",
    answers: [["It is broken", () => fix(place, after)], ["It is fine", () => advance(place, after)]],
  };
}

function fix(place, spent) {
  const step = stepAt(place);
  if (step.procedure !== undefined) return enter(step.procedure, place, spent);
  const instruction = `${capital(step.remedy)} ${target(place)} (${money(step.remedyCost)}).`;
  return retest(place, instruction, spent, step.remedyCost);
}

function retest(place, instruction, spent, cost) {
  const price = plan.procedures[place.procedure].retest;
  const after = spent + cost + price;
  const works = () => (place.outer ? retest(place.outer, `${target(place.outer)} is fixed.`, after, 0) : done(after));
  return {
    place, instruction, spent, question: `Test ${assemblyAt(place)}${price > 0 ? ` (${money(price)})` : ""}. Does it work now?`,
    answers: [["It works", works], ["It is still broken", () => advance(place, after)]],
  };
}

function advance(place, spent) {
  if (place.copy + 1 < stepAt(place).count) return visit({ ...place, copy: place.copy + 1 }, spent);
  if (place.step + 1 < plan.procedures[place.procedure].steps.length) {
    return visit({ ...place, step: place.step + 1, copy: 0 }, spent);
  }
  return {
    place, spent, answers: [], instruction: `No suspect is left in ${assemblyAt(place)}.`,
    question: "The fault is in something that the system file does not list, or an answer was mistaken.",
  };
}

function firstScreen() {
  if (plan.replaceWhole === undefined) return enter(0, null, 0);
  return {
    instruction: `Replace ${plan.title} whole (${money(plan.replaceWhole)}).`, spent: 0,
    answers: [["It is replaced", () => done(plan.replaceWhole)]],
  };
}

const screens = [];

function show(screen) {
  screens.push(screen);
  const path = [];
  for (let place = screen.place; place && path.length < 8; place = place.outer) path.unshift(assemblyAt(place));
  byId("where").textContent = path.join(" › ");
  byId("instruction").textContent = screen.instruction;
  byId("chance").textContent = screen.chance ?? "";
  byId("question").textContent = screen.question ?? "";
  byId("spent").textContent = `Spent so far: ${money(screen.spent)}`;
  byId("answers").replaceChildren();
  for (const [text, next] of screen.answers) {
    add(byId("answers"), "button", text).onclick = () => {
      show(next());
      (byId("answers").firstChild ?? byId("restart")).focus();
    };
  }
  byId("back").disabled = screens.length === 1;
}

document.title = byId("title").textContent = `Repair plan for ${plan.title}`;
for (const line of plan.summary) add(byId("summary"), "li", line).classList.toggle("next", line.startsWith("Next: "));
byId("back").onclick = () => show(screens.splice(-2)[0]);
byId("restart").onclick = () => show(screens.splice(0)[0]);
byId("expand").onclick = expandAll;
byId("collapse").onclick = () => byId("tree").querySelectorAll("details").forEach((branch) => (branch.open = false));
byId("tree-section").hidden = plan.procedures.length === 0;
byId("walk-section").hidden = plan.procedures.length === 0 && plan.replaceWhole === undefined;
if (plan.procedures.length > 0) expand(addBranch(byId("tree"), `${plan.title} is broken`, 0));
if (!byId("walk-section").hidden) show(firstScreen());
