import { expect } from "./fixtures.js";

/** The board in `scope`, as a student meets it. */
export class Board {
  constructor(scope) {
    this.scope = scope;
    this.rows = scope.locator(".by-hand .row");
    this.reaction = scope.locator(".reaction");
    this.ending = scope.locator(".hand > :is(.grade, .told)");
    this.field = scope.getByRole("textbox", { name: "Your unfolding" });
  }

  async ready() {
    await expect(this.scope.locator(".by-hand")).toHaveAttribute("aria-busy", "false");
  }

  /** Each move is the name of a button, or the start of an equation and such a name. */
  async play(...moves) {
    for (const move of moves) {
      const [name, equation] = [move].flat().reverse();
      if (equation) {
        await this.rows.filter({ hasText: new RegExp(`^${equation.replace(/[()]/g, "\\$&")}`) }).first().click();
      }
      await this.scope.getByRole("button", { name, exact: true }).click();
      await this.ready();
    }
  }

  async write(text) {
    await this.field.fill(text);
    await this.play("Check");
  }

  async rename(mu) {
    for (const [from, label] of Object.entries(mu)) {
      await this.scope.getByRole("combobox", { name: new RegExp(`^${from}`) }).selectOption({ label });
    }
  }

  async claim(earlier, mu) {
    await this.play("It repeats");
    await this.scope.getByRole("combobox", { name: "It repeats" }).selectOption(`store ${earlier}`);
    await this.rename(mu);
    await this.play("Check μ");
  }
}
