import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { LoadOptions } from "../../src/formats/data.js";
import { readColumns } from "../../src/formats/table/columns.js";
import { findLayout } from "../../src/formats/table/layout.js";
import { splitRows } from "../../src/formats/table/rows.js";
import { termKey } from "../../src/kb/logic/key.js";

function table(text: string, usual = ",") {
  const layout = findLayout(splitRows(text, usual).rows);
  return layout && [layout.header, ...layout.body].map(({ cells }) => cells);
}

describe("finding the table", () => {
  const CLEAN = [
    ["name", "dept", "pay"],
    ["Ann", "Sales, North", "5"],
    ["Bo", "", "7"],
  ];
  const BODY = 'Ann,"Sales, North",5\nBo,,7\n';
  const TEXT = `name,dept,pay\n${BODY}`;

  test.each([
    ["commas", TEXT],
    ["semicolons", "name;dept;pay\nAnn;Sales, North;5\nBo;;7"],
    ["tabs", "name\tdept\tpay\nAnn\tSales, North\t5\nBo\t\t7"],
    ["bars", "name|dept|pay\nAnn|Sales, North|5\nBo||7"],
    ["spaces around cells", 'name , dept, pay \n Ann, "Sales, North" , 5\nBo, , 7'],
    ["a sep line", `sep=,\n${TEXT}`],
    ["a code fence", `\`\`\`csv\n${TEXT}\`\`\`\n`],
    ["a title", `Staff, 2024\n\n${TEXT}`],
    ["a padded title", `Staff,,\n,,\n${TEXT}`],
    ["notes", `# Exported: today\nSource:,HR\nPrinted,2024-01-31\n${TEXT}`],
    ["group names", `Who,,How much\n${TEXT}`],
    ["empty rows", 'name,dept,pay\n\nAnn,"Sales, North",5\n   \n,,\nBo,,7\n,,\n'],
    ["an empty last column", TEXT.replaceAll("\n", ",\n")],
    ["totals", `${TEXT}Total,,12\n`],
    ["a repeated header", TEXT.replace("Bo", "name,dept,pay\nBo")],
    ["a line break in a cell", TEXT.replace(", North", ",\nNorth")],
  ])("with %s", (_, text) => {
    expect(table(text)).toEqual(CLEAN);
  });

  test.each([
    ["one column", "name\nAnn\nBo", ["name"]],
    ["a stray comma in one column", "name\nAnn\nLee, Bo\nCy", ["name"]],
    ["a blank corner", ",boss\nAnn,Bo\nBo,Cy", ["", "boss"]],
    ["years as headings", "town,2019,2020\nEly,1,2", ["town", "2019", "2020"]],
    ["a number sign", "#,name\n1,Ann", ["#", "name"]],
    ["one row too long", "name,boss\nAnn,Lee,Bo\nBo,Cy", ["name", "boss"]],
    ["its only row too long", "name,boss\nAnn,a,b,c", ["name", "boss"]],
    ["semicolons in cells", "name,tags\nAnn,a;b\nBo,c;d", ["name", "tags"]],
    ["decimal commas", "item;price\nTea;2,5\nJam;3,5", ["item", "price"]],
    ["headings with colons", "Name:,Boss:\nAnn,Bo\nBo,Cy", ["Name:", "Boss:"]],
  ])("keeps the header with %s", (_, text, header) => {
    expect(table(text)?.[0]).toEqual(header);
  });

  test("a stray quotation mark costs one row at most, and lines keep their numbers", () => {
    const { rows, broken } = splitRows('a,b\n"x\ny",1\nAnn,"Lee\nBo,5" nail\n\n"Cy",é\nDi,"', ",");
    expect(broken).toEqual([4, 8]);
    expect(rows.map(({ line, cells }) => [line, ...cells])).toEqual([
      [1, "a", "b"],
      [2, "x y", "1"],
      [5, "Bo", '5" nail'],
      [7, "Cy", "é"],
    ]);
  });

  test("any text gives rows in the order of their lines", () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1é",;\t \n|'), maxLength: 40 });
    const property = fc.property(text, (sample) => {
      const { rows } = splitRows(sample, ",");
      const lines = rows.map(({ line }) => line);
      expect(lines).toEqual([...new Set(lines)].sort((a, b) => a - b));
      expect(lines.at(-1) ?? 0).toBeLessThanOrEqual(sample.split("\n").length);
      expect(findLayout(rows) === undefined).toBe(rows.length === 0);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("reading a column", () => {
  function cells(texts: string[], delimiter = ",", options: LoadOptions = {}, identifies = false) {
    const [column] = readColumns(
      [{ heading: "h", texts: new Set(texts), identifies }],
      delimiter,
      options,
      (word) => word,
    );
    return [...(column?.values() ?? [])];
  }
  const keys = (...args: Parameters<typeof cells>) => cells(...args).map(({ term }) => term && termKey(term));

  test.each([
    ["0.1", "#0.1"],
    ["-12", "#-12"],
    ["−.5", "#-0.5"],
    ["1,234.50", "#1234.5"],
    ["1,234", "#1234"],
    ["1.234,5", "#1234.5"],
    ["1 234,5", "#1234.5"],
    ["1'234.5", "#1234.5"],
    ["12,34,567", "#1234567"],
    ["1.2345E+03", "#1234.5"],
    ["１２．５", "#12.5"],
    ["12345678901234567890123", "#12345678901234567890123"],
    ["$1,200", '#1200"$"'],
    ["($5.00)", '#-5"$"'],
    ["12,50 €", '#12.5"€"'],
    ["5%", '#5"%"'],
    ["12 kg", '#12"kg"'],
    ["2001-05-03", "@2001-05-03"],
    ["2001/5/3", "@2001-05-03"],
    ["03.05.2001", "@2001-05-03"],
    ["3 May 2001", "@2001-05-03"],
    ["03-May-2001", "@2001-05-03"],
    ["Thursday, May 3rd, 2001", "@2001-05-03"],
    ["2001-05-03T00:00:00Z", "@2001-05-03"],
    ["Sept 2001", "@2001-09"],
    ["29/02/2000", "@2000-02-29"],
    ["04/04/2001", "@2001-04-04"],
    ["007", '"007"'],
    ["12E3", '"12e3"'],
    ["+442079460000", '"+442079460000"'],
    ["1.2.3", '"1.2.3"'],
    ["221 Baker", '"221 baker"'],
    ["Room 2001", '"room 2001"'],
    ["NA", '"na"'],
  ])("%s", (text, key) => {
    expect(keys([text])).toEqual([key]);
  });

  test("the rest of the column settles what is ambiguous", () => {
    expect(keys(["03/04/2001", "25/12/2001"])).toEqual(["@2001-04-03", "@2001-12-25"]);
    expect(keys(["03/04/2001", "12/25/2001"])).toEqual(["@2001-03-04", "@2001-12-25"]);
    expect(keys(["1.234", "2,5"], ";")).toEqual(["#1234", "#2.5"]);
    expect(keys(["1.234", "2.5"], ";")).toEqual(["#1.234", "#2.5"]);
  });

  test("otherwise the message gives the value and the fix, which works", () => {
    expect(cells(["03/04/2001"])).toEqual([{ fault: expect.stringMatching(/03\/04\/2001.*--dates dmy/) }]);
    expect(keys(["03/04/2001", "25/12/2001", "12/25/2001"])[0]).toBeUndefined();
    expect(keys(["03/04/2001"], ",", { dates: "mdy" })).toEqual(["@2001-03-04"]);
    expect(cells(["1.234"], ";")).toEqual([{ fault: expect.stringMatching(/1\.234 or 1234.*--decimal/) }]);
    expect(keys(["1.234"], ";", { decimal: "comma" })).toEqual(["#1234"]);
  });

  test("a day that does not exist is a fault", () => {
    expect(cells(["1900-02-29"])).toEqual([{ fault: expect.stringContaining("not a day") }]);
  });

  test("among numbers, a mark for a missing value states nothing", () => {
    expect(keys(["5", "n/a", "NaN", "#DIV/0!", "-"])).toEqual([
      "#5",
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("keys that are spelled differently stay different", () => {
    expect(keys(["1.1", "1.10", "7"], ",", {}, true)).toEqual(['"1.1"', '"1.10"', "#7"]);
  });
});
