import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { decode } from "../../src/formats/text/decode.js";
import { readText } from "../../src/formats/text/read.js";

const CLEAN = "José is a cook.\nAnn’s fee is 5 €.\n";
const bytes = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const gedcom = (set: string, name: string) => bytes(`0 HEAD\r1 CHAR ${set}\r${name}`);

describe("decode", () => {
  test.each([
    ["UTF-8", Buffer.from(CLEAN)],
    ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
    ["UTF-16LE", utf16(`\ufeff${CLEAN}`)],
    ["UTF-16BE", utf16(`\ufeff${CLEAN}`).swap16()],
    ["unmarked UTF-16LE", utf16(CLEAN)],
    ["unmarked UTF-16BE", utf16(CLEAN).swap16()],
    ["CRLF", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
    ["decomposed accents", Buffer.from(CLEAN.normalize("NFD"))],
    ["no-break spaces", Buffer.from(CLEAN.replaceAll(" ", "\u00a0"))],
    ["padding and a DOS end mark", Buffer.from(`${CLEAN.replace("cook", "cook\0")}\x1a`)],
  ])("reads %s", (_, data) => {
    expect(decode(data)).toEqual({ kind: "text", text: CLEAN, remarks: [] });
  });

  test("says that it assumed Windows-1252, unless told to", () => {
    const data = bytes("Jos\xe9 is a cook.\nAnn\x92s fee is 5 \x80.\n");
    const remarks = [{ line: 1, message: expect.stringContaining("Windows-1252") }];
    expect(decode(data)).toEqual({ kind: "text", text: CLEAN, remarks });
    expect(decode(data, "cp1252")).toEqual({ kind: "text", text: CLEAN, remarks: [] });
  });

  test("keeps the UTF-8 around a stray byte", () => {
    expect(decode(bytes("Jos\xc3\xa9\nZo\xeb"))).toMatchObject({ text: "José\nZoë", remarks: [{ line: 2 }] });
  });

  test("does not guess at another script's code page", () => {
    const data = bytes("name\n\xc8\xe2\xe0\xed");
    expect(decode(data)).toMatchObject({ message: expect.stringMatching(/line 2.*--encoding/) });
    expect(decode(data, "windows-1251")).toMatchObject({ text: "name\nИван" });
    expect(decode(Buffer.from("Иван"), "windows-1251")).toMatchObject({ text: "Иван" });
    expect(decode(data, "klingon")).toMatchObject({ message: expect.stringContaining("klingon") });
  });

  test.each([
    ["ANSEL", "Dvo\xe9r\xe2ak \xa1\xe2od\xe2z Nguy\xe3\xe4en Stra\xcfe", "Dvořák Łódź Nguyễn Straße"],
    ["ANSI", "Ren\xe9e \x8aimek", "Renée Šimek"],
    ["IBMPC", "M\x81ller", "Müller"],
    ["MACINTOSH", "M\x9fller", "Müller"],
    ["ANSEL", "M\xc3\xbcller", "Müller"],
  ])("reads GEDCOM that declares %s", (set, written, name) => {
    const text = `0 HEAD\n1 CHAR ${set}\n${name}`;
    expect(decode(gedcom(set, written))).toEqual({ kind: "text", text, remarks: [] });
  });

  test.each([
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\x08\x02", "binary"],
    ["\0".repeat(100), "binary"],
    ["PK\x03\x04rest", "Save it as CSV"],
    ["\xff\xfe\0\0a\0\0\0", "utf-32"],
    ["\xff\xfea\0b", "not valid utf-16le"],
  ])("refuses what is not text (%#)", (data, cause) => {
    expect(decode(bytes(data))).toEqual({ kind: "unreadable", message: expect.stringContaining(cause) });
  });

  test("gives tidy text or a message for any bytes", () => {
    const property = fc.property(fc.uint8Array({ maxLength: 40 }), (data) => {
      const decoded = decode(data);
      if (decoded.kind === "text") expect(decoded.text).not.toMatch(/[\r\0\u00a0\ufeff]/);
      else expect(decoded.message).not.toBe("");
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe("readText", () => {
  const folder = mkdtempSync(join(tmpdir(), "tramp-read-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("reads a file", () => {
    writeFileSync(join(folder, "a.txt"), CLEAN.repeat(1000));
    expect(readText(join(folder, "a.txt"))).toMatchObject({ text: CLEAN.repeat(1000) });
  });

  test("names the cause of a failure", () => {
    expect(readText(join(folder, "absent"))).toMatchObject({ message: "no such file" });
    expect(readText(folder)).toMatchObject({ message: expect.stringContaining("folder") });
  });

  test("refuses a file past the limit", () => {
    writeFileSync(join(folder, "big.txt"), "");
    truncateSync(join(folder, "big.txt"), 257 * 2 ** 20);
    expect(readText(join(folder, "big.txt"))).toMatchObject({ message: expect.stringContaining("256 MB") });
  });
});
