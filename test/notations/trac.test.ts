import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { open } from "./session.js";

async function run(text: string): Promise<string[]> {
  return (await open()).trac(text);
}

describe("the scanner", () => {
  test.each([
    ["THE SUM OF 3 AND 4 IS #(ad,3,4).", ["THE SUM OF 3 AND 4 IS 7."]],
    ["##(PS,ABC)'", ["ABC"]],
    ["#(DS,A,(#(ML,6,7)))#(CL,A) ##(CL,A) (#(CL,A))", ["42 #(ML,6,7) #(CL,A)"]],
    ["#(PS,((a,b)))", ["(a,b)"]],
    [
      "#(DS,F,X likes Y; Y likes X)#(SS,F,X,Y)#(CL,F,Al,Bo,extra)\n#(F,Al)",
      ["Al likes Bo; Bo likes Al", "Al likes ;  likes Al"],
    ],
    ["#(DS,A,1)#(DD,A,B)[#(CL,A)]", ["[]"]],
    ["#(EQ,A,A,T,F)#(EQ,A,a,T,F)#(GR,10,9,T,F)#(SRCH,WHO?,?,T,F)#(SRCH,WHO,?,T,F)", ["TFTTF"]],
    ["#(SU,3,5) #(DV,7,2) #(DV,1,0,none) #(AD,,1)", ["-2 3 none 1"]],
    ["#(DS,N,##(RS))\n#(AD,1,1)\n[##(N)] #(N)", ["[#(AD,1,1)] 2"]],
    ["# a comment (\nAB&\nCD\n#(AD,1,\n   2)", ["ABCD", "3"]],
    ["#(PRIME,ON)\nA\nB'C'#(PRIME)'\nD\nE", ["AB", "C", "D", "E"]],
    [
      "#(DS,FACT,(#(EQ,N,0,1,(#(ML,N,#(FACT,#(SU,N,1)))))))#(SS,FACT,N)\n#(FACT,25)",
      ["15511210043330985984000000"],
    ],
    ["#(DS,SUM,(#(EQ,N,0,0,(#(AD,N,#(SUM,#(SU,N,1)))))))#(SS,SUM,N)#(SUM,20000)", ["200010000"]],
  ])("%j", async (text, lines) => {
    expect(await run(text)).toEqual(lines);
  });

  test.each([
    ["#(PS,A)\n  #(PS,#(AD,1,2)\n#(PS,B)", ["A", "unparsed 2:4 This ( is never closed.", "B"]],
    ["#(PS,A))", ["unparsed 1:8 This ) closes nothing."]],
    ["#(PS,\n   #(RK,A,B,C))", ['refused 2:4 There is no function or form named "RK".']],
    ["#(AD,1,x)", ['refused 1:1 "x" is not an integer.']],
    ["#(DDR,(R = A .A.\n   / B))", ['unparsed 2:4 Expected the name of a relation, not "/".']],
    [
      "#(DDR,(R1 = R2(X,Y)))",
      ["unparsed 1:15 A definition gives arguments either to all of its relations or to none."],
    ],
  ])("reports %j", async (text, lines) => {
    expect(await run(text)).toEqual(lines);
  });

  test.each([
    ["#(DS,F,(#(F)))#(F)", "steps"],
    ["#(DS,F,(#(F,XX)))#(SS,F,X)#(F,a)", "characters"],
    ["#(DS,F,(#(F,#(ML,X,X))))#(SS,F,X)#(F,2)", "digits"],
  ])("a runaway meets its budget: %s", async (text, limit) => {
    expect((await open()).results("trac", `${text}\nnext`)).toMatchObject([
      { outcome: "refused", limit },
      { reply: "next" },
    ]);
  });
});

describe("the associative memory", () => {
  test("the flag table", async () => {
    const questions = ["BLUE", "RED;WHITE;BLACK", "RED;WHITE;BLUE", "BLACK", "RED;WHITE;BLACK;BLUE"];
    expect(
      await run(
        `#(DR,COLOR,FLAG,RED;WHITE;BLACK)\n${questions.map((it) => `#(RL,COLOR,FLAG,${it})`).join("\n")}`,
      ),
    ).toEqual(["0", "1", "?", "1", "?"]);
  });

  const DATA = "#(dr,AGE,JOHN;MARY,64)#(DR,SON,JOHN,TOM;AL)#(DR,HEIR,JOHN,TOM)#(DR,SON,MARY,TOM)\n";
  test.each([
    ["F1", "#(RL,SON,JOHN,**)", ["TOM;AL"]],
    ["F2", "#(RL,AGE,**,64)", ["JOHN;MARY"]],
    ["F3", "#(RL,SON,**,*X*)/##(X)", ["JOHN;MARY/TOM;AL"]],
    ["F4", "#(RL,**,JOHN,TOM)", ["SON;HEIR"]],
    ["F5", "#(RL,*A*,MARY,*V*)##(A)/##(V)", ["AGE;SON/64;TOM"]],
    ["F6", "#(RL,**,*@*,TOM)[#(CL,@)]", ["SON;HEIR[]"]],
    [
      "F7",
      "#(RL,*X*,**,**)",
      ["AGE (JOHN) = 64", "AGE (MARY) = 64", "SON (JOHN) = TOM;AL", "HEIR (JOHN) = TOM", "SON (MARY) = TOM"],
    ],
    ["@ with one variable", "#(RL,AGE,JOHN,*@*)##(@)", ["64"]],
    ["nesting", "#(RL,AGE,#(RL,SON,**,AL),**)", ["64"]],
    ["RL and RLR", "#(RL,AGE,JOHN;MARY,**) #(RLR,AGE,JOHN;MARY,**)", ["64 64;64"]],
    ["INT as retrieval", "#(INT,SON,JOHN;MARY,**) #(INT,**,JOHN;MARY,TOM)", ["TOM SON"]],
    ["INT on sets", "#(INT,A;B;A;C,c;a) #(INT,A;B,B,N)##(N)", ["A;C B"]],
    ["RCOM and SYMD", "#(RCOM,A;B;C,B) #(SYMD,A;B,B;C) #(SYMD,A,B,N)##(N)", ["A;C A;C A;B"]],
    ["CT", "#(CT,A;B;A) #(CT,A) #(CT,) [#(CT)]", ["3 1 0 []"]],
    ["USE", "#(USE,JOHN) #(USE,son) #(USE,NOBODY)", ["4 3 0"]],
    [
      "TABLE",
      "#(DDR,KIN=SON)#(TABLE,A) #(TABLE,O) #(TABLE,V) #(TABLE,D)",
      ["AGE;SON;HEIR;KIN JOHN;MARY 64;TOM;AL KIN"],
    ],
    [
      "KR",
      "#(KR,SON,#(RLR,SON,**,*X*),##(X))#(KR,AGE,JOHN,64;65)#(DUMP)",
      ["AGE (MARY) = 64", "HEIR (JOHN) = TOM"],
    ],
    ["ERM, confirmed by the next input", "#(DDR,KIN=SON)#(ERM)\nOK\n#(DUMP)[#(RL,AGE,**,64)]", ["[]"]],
    ["ERM, confirmed by its argument", "#(ERM,#(XTC,3C))#(USE,JOHN)", ["0"]],
    [
      "ERM, not confirmed",
      "#(ERM)\n#(USE,JOHN)",
      ["refused 2:1 Nothing was erased. To confirm, write #(ERM,OK), or OK or ! as the next input.", "4"],
    ],
    ["PAGE", "#(PAGE)", ["PAGES: 1 (149 BYTES TO SAVE)"]],
  ])("%s", async (_, text, lines) => {
    expect(await run(DATA + text)).toEqual(lines);
  });

  test("a retrieved name is never taken for syntax", async () => {
    const { english, trac } = await open();
    english('"Lee, Al; #(ERM,OK)" is Ann\'s manager. "Lee, Al; #(ERM,OK)" is tall.');
    expect(trac("#(RL,MANAGER,Ann,**)\n#(CT,#(RL,MANAGER,Ann,**)) #(RL,TALL,#(RL,MANAGER,Ann,**))")).toEqual([
      "Lee, Al; #(ERM,OK)",
      "1 1",
    ]);
  });
});

describe("SAVE and COPY", () => {
  function folder(): string {
    const path = mkdtempSync(join(tmpdir(), "tramp-"));
    onTestFinished(() => rmSync(path, { recursive: true }));
    return path;
  }

  test("COPY puts back what was saved, in place of what calls have stored", async () => {
    const directory = folder();
    const first = await open(directory);
    first.english('"Lee, Al; Jr (2)" is Ann\'s manager.');
    const dump = first.trac(
      "#(DR,HAS,BODY,ARM;ARM)#(DDR,(BOSS = MANAGER))#(SAVE,DATA,80,IDX)#(SAVE,DATA)#(DUMP)",
    );
    const second = await open(directory);
    second.english("Cy is tall.");
    expect(second.trac("#(DR,AGE,BO,3)#(COPY,DATA)#(DUMP)#(RL,BOSS,Ann,**)")).toEqual([
      "tall (Cy)",
      ...dump,
      "Lee, Al; Jr (2)",
    ]);
  });

  test("other files and other places are left alone", async () => {
    const [directory, elsewhere] = [folder(), folder()];
    writeFileSync(join(directory, "notes"), "mine");
    symlinkSync(elsewhere, join(directory, "door"));
    const { results } = await open(directory);
    const calls = [
      "SAVE,notes",
      "COPY,notes",
      "COPY,absent",
      "SAVE,door/x",
      "SAVE,door",
      "SAVE,.hidden",
      "SAVE,",
      `SAVE,${elsewhere}/x`,
    ];
    expect(
      results("trac", calls.map((call) => `#(${call})`).join("\n")).map(({ outcome }) => outcome),
    ).toEqual(calls.map(() => "refused"));
    expect(readFileSync(join(directory, "notes"), "utf8")).toBe("mine");
    expect(await run("#(SAVE,x)")).toEqual(["refused 1:1 SAVE and COPY are turned off here."]);
  });

  test("a damaged file erases nothing and runs nothing", async () => {
    const directory = folder();
    const { trac } = await open(directory);
    trac("#(SAVE,DATA)#(DR,AGE,BO,3)");
    writeFileSync(join(directory, "DATA"), "#(DR,A,B,C)#(ERM,OK)\n", { flag: "a" });
    expect(trac("#(COPY,DATA)\n#(DUMP)")).toEqual([
      "refused 1:1 Line 2 of DATA is not a DR or DDR call, so nothing was copied.",
      "AGE (BO) = 3",
    ]);
  });
});
