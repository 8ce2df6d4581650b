import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { json, LESSONS, needs, PROGRAM, pixelstep, scratchFolder } from "./harness.js";

const folder = scratchFolder();
const ALL = needs("bresenham", "triangle-fill", "quaternion-rotation");

test("list describes each lesson", () => {
  for (const lesson of LESSONS)
    assert.deepEqual(Object.keys(lesson), ["id", "title", "chapter", "params"]);
  assert.equal(pixelstep("list").stdout.trim().split("\n").length, LESSONS.length);
});

test("each command has --help", () => {
  for (const command of ["list", "trace", "render", "check", "worksheet", "serve", "export"]) {
    const { status, stdout } = pixelstep(command, "--help");
    assert.equal(status, 0);
    assert.match(stdout, new RegExp(`Usage: pixelstep ${command}`));
  }
});

test("trace --json has the parameters, steps and result", ALL, () => {
  const trace = json("trace", "bresenham", "from=(9, 18)", "to=14 22");
  assert.deepEqual(trace.params, { from: [9, 18], to: [14, 22], tie: "diagonal" });
  assert.deepEqual(trace.result.decisions, [3, 1, -1, 7, 5]);
  assert.deepEqual(trace.steps[3].row, { k: 3, d: -1, move: "E", x: 12, y: 20, next_d: 7 });
  assert.equal(trace.steps[3].file, "src/algorithms/raster/bresenham.hpp");
});

test("JSON has full precision, and a matrix by rows", ALL, () => {
  const { result } = json("trace", "quaternion-rotation", "axis=0,0,1", "angle=1/3°");
  assert.ok(Math.abs(result.matrix[1][0] - Math.sin(Math.PI / 540)) < 1e-17);
});

test("trace --csv keeps numbers as numbers", ALL, () => {
  const { data } = Papa.parse(pixelstep("trace", "triangle-fill", "--csv").stdout, {
    header: true,
  });
  assert.equal(data[2].x_left, String(11 / 3));
  assert.equal(Papa.parse(pixelstep("trace", "bresenham", "--csv").stdout).data[2][2], "-2");
});

test("a value comes from a file in any usual encoding", ALL, () => {
  const text = "(−3, 4)\r\n";
  const files = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
  ];
  for (const bytes of files) {
    writeFileSync(join(folder, "point.txt"), bytes);
    assert.deepEqual(
      json("trace", "bresenham", `to=@${join(folder, "point.txt")}`).params.to,
      [-3, 4],
    );
  }
});

test("render writes the figure at the step asked for", ALL, () => {
  const file = join(folder, "figure.svg");
  assert.equal(pixelstep("render", "bresenham", "step=3", "-o", file).status, 0);
  assert.match(readFileSync(file, "utf8"), /^<svg .*Set so far: 3 of 9 pixels.*<\/svg>$/m);
});

test("bad input is one line that names the cause, and exit code 2", ALL, () => {
  const cases = [
    [["trace", "bresenham", "to=eight,3"], /to: “eight” is not a number/],
    [["trace", "bresenham", "to=8,3\n4"], /^pixelstep: to: /],
    [["trace", "bresenham", "too=8,3"], /“too”: no such parameter/],
    [["trace", "bresenham", "8,3"], /expected name=value/],
    [
      ["trace", "bresenham", "to=@nowhere.txt"],
      /to: cannot read “nowhere.txt”: there is no such file/,
    ],
    [["trace", "quaternion-rotation", "axis=0,0,0"], /axis: has zero length/],
    [["trace", "bresenhan"], /no “bresenhan”/],
    [["trace", "bresenham", "--jsno"], /--jsno/],
    [["render", "bresenham"], /-o: /],
    [["render", "bresenham", "-o", join(folder, "a.png")], /no frame buffer/],
    [["render", "bresenham", "-o", join(folder, "no/a.svg")], /cannot write/],
    [["worksheet", "bresenham", "--count", "0"], /--count/],
  ];
  for (const [args, message] of cases) {
    const { status, stdout, stderr } = pixelstep(...args);
    assert.deepEqual([status, stdout, stderr.split("\n").length], [2, "", 2], args.join(" "));
    assert.match(stderr, message);
  }
});

test("a worksheet's key holds the answers to its problems, and its seed fixes them", ALL, () => {
  const sheet = pixelstep("worksheet", "bresenham", "--count", "2", "--seed", "7").stdout;
  assert.equal(pixelstep("worksheet", "bresenham", "--count", "2", "--seed", "7").stdout, sheet);
  assert.notEqual(pixelstep("worksheet", "bresenham", "--count", "2", "--seed", "9").stdout, sheet);
  const [problems, key] = sheet.split('class="key"');
  const [, link] = /bresenham\.html#(.*?)&amp;step/.exec(key);
  const { steps } = json("trace", "bresenham", ...link.split("&amp;"));
  const lastRow = Object.values(steps.at(-1).row)
    .map((cell) => `<td>${String(cell).replace("-", "−")}</td>`)
    .join("");
  assert.ok(key.includes(lastRow));
  assert.ok(!problems.includes(lastRow));
});

test("export copies the site and leaves other files alone", () => {
  writeFileSync(join(folder, "mine.txt"), "mine");
  assert.equal(pixelstep("export", folder).status, 0);
  assert.ok(existsSync(join(folder, `embed/${LESSONS[0].id}.html`)));
  assert.equal(readFileSync(join(folder, "mine.txt"), "utf8"), "mine");
});

test("serve listens on loopback and serves nothing outside the site", async () => {
  const server = spawn(process.execPath, [PROGRAM, "serve", "--port", "0"]);
  try {
    const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(
      (await once(server.stdout, "data")).toString(),
    );
    const statusOf = async (path) => {
      const [response] = await once(
        get({ host: "127.0.0.1", port, path, agent: false }),
        "response",
      );
      return response.resume().statusCode;
    };
    assert.equal(await statusOf("/"), 200);
    for (const path of [
      "/../package.json",
      "/%2e%2e/package.json",
      "/..%2fpackage.json",
      "/assets/../../LICENSE",
      "/%00",
      "/%",
    ]) {
      assert.equal(await statusOf(path), 404, path);
    }
    assert.match(pixelstep("serve", "--port", port).stderr, /it is in use/);
  } finally {
    server.kill();
  }
});

test("a surface saved as OBJ loads in the pipeline", needs("revolution", "pipeline"), () => {
  const file = join(folder, "vase.obj");
  assert.equal(
    pixelstep("render", "revolution", "profile=0,1;2,2;4,1", "segments=5", "-o", file).status,
    0,
  );
  assert.equal(json("trace", "pipeline", `obj=@${file}`).result.triangles, 20);
});
