// Finds a page's dialogs by pressing whatever might open one, and presses every button in each, with each choice that
// its menus offer. Commands are kept back and returned, so that none of them changes what the next button finds.

async function pressEveryButton() {
  const commands = new Set();
  const faults = [];
  let waiting = 0;

  WebSocket.prototype.send = function (text) {
    const { id, command } = JSON.parse(text);
    commands.add(command);
    queueMicrotask(() => this.onmessage({ data: JSON.stringify({ type: "ack", id }) }));
  };
  const realFetch = window.fetch;
  window.fetch = async (path, options = {}) => {
    // No command is given, so these have nothing new to show.
    if (/\/(truth|graph)\b/.test(path)) return new Promise(() => {});
    waiting++;
    try {
      if (options.method === "POST" && path.endsWith("/commands")) {
        commands.add(JSON.parse(options.body).command);
        return Response.json([{ id: "", trainee: "" }]);
      }
      const response = await realFetch(path, options);
      const body = await response.clone().text();
      // A conflict is with how things stand, such as a name that an earlier press has taken.
      if (response.status >= 400 && response.status !== 409) faults.push(`${path} ${options.body}: ${body}`);
      return response;
    } finally {
      waiting--;
    }
  };

  const pause = () => new Promise((resolve) => setTimeout(resolve));
  async function settle() {
    // Most presses come to an end with no wait for the server, and the browser need not paint between them.
    for (let turn = 0; turn < 50; turn++) await undefined;
    while (waiting > 0 || document.querySelector('dialog[aria-busy="true"], form[aria-busy="true"]')) await pause();
  }
  const usable = (within, selector) =>
    [...within.querySelectorAll(selector)].filter((e) => e.checkVisibility() && !e.matches(":disabled"));
  const nameOf = (button) => `#${button.closest("dialog").id} ${button.ariaLabel ?? button.textContent.trim()}`;
  const changed = (field) => {
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  };

  // To open a dialog costs far more than to press a button, so scripts are not let close one.
  const close = HTMLDialogElement.prototype.close;
  HTMLDialogElement.prototype.close = () => {};

  async function open(opener) {
    for (const dialog of document.querySelectorAll("dialog:modal")) close.call(dialog);
    if (opener instanceof HTMLElement) {
      opener.click();
    } else {
      // A part of a drawing follows the pointer, which cannot be captured when it is made up.
      Element.prototype.setPointerCapture = () => {};
      for (const type of ["pointerdown", "pointerup"]) opener.dispatchEvent(new PointerEvent(type, { bubbles: true }));
      await pause();
    }
    await settle();
    return document.querySelector("dialog:modal");
  }

  let fillOptional = false;

  /** Types something that each empty field accepts. */
  function fill(dialog) {
    for (const input of usable(dialog, "input:not([readonly], [type=radio], [type=checkbox])")) {
      if (input.value || !(input.required || fillOptional)) continue;
      input.value = input.list?.options[0]?.value ?? (input.type === "number" ? "40" : "x7");
      changed(input);
    }
    for (const menu of usable(dialog, "select:invalid")) {
      menu.selectedIndex = menu.length - 1;
      changed(menu);
    }
  }

  const pressed = new Set();
  const offered = new Set();
  const closers = new Set();

  /** Presses the buttons of a part of a dialog, which is shown again for each. */
  async function pressAll(part, show) {
    await show();
    const named = () => usable(part, "button").map((button) => [button, nameOf(button)]);
    const buttons = named();
    for (const [button, name] of buttons) {
      offered.add(name);
      if (closers.has(button)) continue;
      if (!part.checkVisibility()) await show();
      fill(part);
      if (button.form && button.type === "submit" && !button.formNoValidate && !button.form.checkValidity()) continue;
      // A button that has been drawn afresh is pressed in its new self.
      const standing = button.isConnected ? button : usable(part, "button").find((other) => nameOf(other) === name);
      if (!standing) continue;
      pressed.add(name);
      window.presses = (window.presses ?? 0) + 1;
      standing.click();
      await settle();
      if (!part.checkVisibility()) closers.add(button);
      // A press may bring up more, such as Copy beside a new link.
      buttons.push(...named().filter(([, other]) => !buttons.some(([, known]) => known === other)));
    }
  }

  /** Tries the choices of a dialog's menus, and the radio buttons that each brings up. A long list of places gives two. */
  async function tryChoices(dialog, reopen) {
    const FEW = 9;
    for (const menu of dialog.querySelectorAll("select")) {
      await reopen();
      if (!menu.checkVisibility() || menu.matches(":disabled")) continue;
      const values = [...menu.options].filter((option) => !option.disabled).map((option) => option.value);
      for (const value of values.length > FEW && menu.name !== "kind" ? [values[0], values.at(-1)] : values) {
        const choose = async () => {
          await reopen();
          menu.value = value;
          changed(menu);
        };
        await pressAll(menu.form ?? dialog, choose);
        await choose();
        for (const radio of usable(dialog, "[type=radio]:not(:checked)")) {
          if (pressed.has(radio)) continue;
          pressed.add(radio);
          await pressAll(menu.form ?? dialog, () => choose().then(() => radio.click()));
        }
      }
    }
  }

  const parts = [...document.querySelectorAll(".tag[role=button], .railroad [data-kind]")];
  const oneOfEachKind = new Map(parts.map((part) => [part.dataset.kind, part])).values();
  const buttons = usable(document, "button:not(dialog *)").filter((button) => !button.form || button.type === "button");
  // Drawing the page behind each dialog would take most of the time.
  for (const part of document.querySelectorAll("body > :not(dialog, :has(dialog))")) part.style.display = "none";
  for (const dialog of document.querySelectorAll("dialog")) dialog.style.opacity = "0";
  const opened = new Set();
  for (const opener of [...oneOfEachKind, ...buttons]) {
    const dialog = await open(opener);
    if (!dialog) continue;
    const reopen = () => (dialog.open ? undefined : open(opener));
    fillOptional = false;
    await pressAll(dialog, reopen);
    fillOptional = true;
    if (!opened.has(dialog)) await tryChoices(dialog, reopen);
    opened.add(dialog);
  }

  for (const dialog of document.querySelectorAll("dialog")) {
    if (!opened.has(dialog)) faults.push(`nothing opened #${dialog.id}`);
    for (const button of dialog.querySelectorAll("button")) offered.add(nameOf(button));
  }
  for (const name of offered) if (!pressed.has(name)) faults.push(`${name} could not be pressed`);
  return { commands: [...commands], faults };
}
