// What must hold for each lesson's built page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadModule } from "./harness.js";

const module = await loadModule();

for (const lesson of module.lessons()) {
  const page = readFileSync(`dist/${lesson.id}.html`, "utf8");

  test(`${lesson.id}: each step has a line inside its listing`, () => {
    const statements = [...page.matchAll(/data-file="(.+?)" data-from="(\d+)" data-to="(\d+)"/g)];
    const engine = module.createEngine(lesson.id);
    for (const [index, preset] of lesson.presets.entries()) {
      engine.openPreset(index);
      if (lesson.strides.length > 0) engine.apply([["stride", lesson.strides[1].name]]);
      const { count } = engine.state();
      for (
        let position = 0;
        position < count;
        position += position < 300 || position > count - 300 ? 1 : 97
      ) {
        const { file, line, narration } = engine.step(position);
        const where = `${preset.label}, step ${position + 1}`;
        const isListed = statements.some(
          ([, name, from, to]) => name === file && +from <= line && line <= +to,
        );
        assert.ok(isListed, `${where}: ${file}:${line} is not in the listing`);
        assert.match(narration.text, /\S.{15,}[.?!]$/, where);
        assert.ok(
          narration.text.length <= 260,
          `${where}: too long for its box: ${narration.text}`,
        );
      }
    }
    engine.delete();
  });

  test(`${lesson.id}: the listing has no reporting left in it`, () => {
    const [listing] = /<pre class="source listing".*?<\/pre>/s.exec(page);
    assert.doesNotMatch(
      listing.replace(/<[^>]*>/g, ""),
      /\b(un)?observed?\b|listing:|clang-format|NOLINT/,
    );
  });

  test(`${lesson.id}: the lecture has its parts`, () => {
    const source = readFileSync(`web/lessons/${lesson.id}.md`, "utf8");
    const prose = source
      .replace(/\$\$.*?\$\$|\[\[.*?\]\]|\]\(#.*?\)/gs, " ")
      .replace(/\$.*?\$/g, "x");
    const words = prose.match(/[A-Za-z][\w’']*/g).length;
    assert.ok(words >= 500 && words <= 1100, `${words} words`);
    assert.ok(page.split('class="try"').length > 3, "three links to try");
    assert.ok(page.split('class="answer"').length > 2, "two exercises with answers");
    assert.match(page, /class="note"/, "its conventions");
    assert.doesNotMatch(
      /<article.*<\/article>/s.exec(page)[0].replace(/<annotation.*?<\/annotation>|<[^>]*>/gs, ""),
      /:::|\$|\[\[/,
    );
  });
}
