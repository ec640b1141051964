/** Installs the package outside the checkout, from its tarball and from its last commit, and uses it. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../package.json" with { type: "json" };

const FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "user.ts": `import { createKnowledgeBase, type Result } from "tramp";
    const kb = createKnowledgeBase();
    kb.tell("Use kinship. Tom is Ann's father.");
    const answer: Result = kb.ask("Is Ann Tom's child?");
    console.log(answer.outcome);`,
  "staff.csv": "name,manager\nAnn,José\n",
  "tree.ged":
    "0 HEAD\n0 @1@ INDI\n1 NAME Tom /Lee/\n0 @2@ INDI\n1 NAME Ann /Lee/\n0 @3@ FAM\n1 HUSB @1@\n1 CHIL @2@\n0 TRLR\n",
};

function run(folder: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function check(folder: string, source: string): void {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  const tramp = (...args: string[]): string => run(folder, join(folder, "node_modules/.bin/tramp"), ...args);
  assert.equal(tramp("--version").trim(), manifest.version);
  assert.equal(tramp("run", "staff.csv", "--csv", "--ask", "Whose manager is José?"), "Ann\n");
  assert.equal(
    tramp("run", "tree.ged", "--use", "kinship", "--csv", "--ask", "Who is Tom Lee's child?"),
    "Ann Lee\n",
  );
  run(folder, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "user.ts");
  assert.equal(run(folder, process.execPath, "user.js"), "yes\n");
  const list = tramp("demo");
  const demos = readdirSync("corpus/demos").map((file) => file.replace(/\.\w+$/, ""));
  assert.notEqual(demos.length, 0);
  for (const demo of demos) {
    assert.ok(list.includes(demo), `${demo} is not listed`);
    assert.match(tramp("demo", demo), /\?/);
  }
  console.log(
    `Installed from ${source}: answers questions, finds its libraries and plays ${demos.length} demos`,
  );
}

const scratch = mkdtempSync(join(tmpdir(), "tramp-package-"));
try {
  run(".", "npm", "pack", "--silent", "--pack-destination", scratch);
  check(join(scratch, "tarball"), join(scratch, `${manifest.name}-${manifest.version}.tgz`));
  const commit = run(".", "git", "rev-parse", "HEAD").trim();
  check(join(scratch, "git"), `git+${pathToFileURL(resolve(".")).href}#${commit}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
