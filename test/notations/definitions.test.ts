import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { open, sorted } from "./session.js";

async function answer(text: string): Promise<string[]> {
  return sorted((await open()).trac(text));
}

describe("Figure 4", () => {
  const SIZES = "#(DR,BIGGER,ANT,CAT)#(DR,BIGGER,CAT,COW)#(RL,BIGGER,ANT,**)";
  const SONS = "#(DR,SIBLING,SAM,HARRY)#(DR,SON,HARRY,NORM)";
  test.each([
    [`#(ddr,(BIGGER = BIGGER / BIGGER))${SIZES}`, ["CAT", "COW"]],
    [`#(ddr,(BIGGER(a,b) = BIGGER(a,q) .A. BIGGER(q,b)))${SIZES}`, ["CAT", "COW"]],
    ["#(ddr,(SIB = BRO .V. SIS .V. .CON.SIB))#(DR,BRO,AL,BO)#(DR,SIS,CY,AL)#(RL,SIB,AL,**)", ["BO", "CY"]],
    [
      '#(ddr,(BRO(cain,abel) = SIB(cain,abel) .A. SEX(abel,"male")))#(DR,SIB,AL,BO;DI)#(DR,SEX,BO,male)#(RL,BRO,AL,**)',
      ["BO"],
    ],
    [
      `#(ddr,(MALE(x) = SEX(x,"male")))#(DR,SEX,AL;BO,male)#(DR,FATHER,AL;BO;DI,ED)
       #(ddr,(BRO(x,y) = FATHER(x,z) .A. FATHER(y,z) .A. MALE(y) .A. x.NE.y))#(RL,BRO,AL,**);#(RL,MALE,**)`,
      ["AL", "BO", "BO"],
    ],
    [
      "#(ddr,(STEPMOTHER = FATHER / SPOUSE .A. .N.MOTHER))#(DR,FATHER,AL,ED)#(DR,SPOUSE,ED,DI;FAY)#(DR,MOTHER,AL,DI)#(RL,STEPMOTHER,AL,**)",
      ["FAY"],
    ],
    [`#(ddr,(NEPHEW = SIBLING / SON))${SONS}#(RL,NEPHEW,SAM,**)`, ["NORM"]],
    [`#(ddr,(UNCLE = .CON.(SIBLING / SON)))${SONS}#(RL,UNCLE,NORM,**)`, ["SAM"]],
    [`#(ddr,(UNCLE = .CON. NEPHEW))#(ddr,(NEPHEW = SIBLING / SON))${SONS}#(RL,UNCLE,**,SAM)`, ["NORM"]],
  ])("%s", async (text, set) => {
    expect(await answer(text)).toEqual(set);
  });
});

describe("definitions agree with their meaning on random data", () => {
  const NODES = ["n0", "n1", "n2", "n3"];
  type Holds = (relation: string, from: string, to: string) => boolean;
  const some = (test: (node: string) => boolean): boolean => NODES.some(test);
  const chain = (r: Holds, x: string, y: string, more: (a: string) => boolean): boolean =>
    some((a) => r("A", x, a) && some((b) => r("B", b, a) && r("C", y, b)) && more(a));
  const either = (r: Holds, x: string, y: string): boolean =>
    some((z) => (r("A", x, z) && r("C", z, y)) || (r("B", x, z) && r("D", z, y)));
  const CHAIN = "R(x,y) = A(x,a) .A. B(b,a) .A. C(y,b)";
  const cases: [string, string, (r: Holds, x: string, y: string) => boolean][] = [
    ["6.1", CHAIN, (r, x, y) => chain(r, x, y, () => true)],
    ["6.1 abbreviated", "R = A / .CON. B / .CON. C", (r, x, y) => chain(r, x, y, () => true)],
    ["6.2", `${CHAIN} .A. D(a,c)`, (r, x, y) => chain(r, x, y, (a) => some((c) => r("D", a, c)))],
    [
      "6.3",
      `${CHAIN} .A. D(a,c) .A. E(c,y)`,
      (r, x, y) => chain(r, x, y, (a) => some((c) => r("D", a, c) && r("E", c, y))),
    ],
    [
      "6.4",
      `${CHAIN} .A. D(a,c) .A. E(c,y) .A. F(x,c)`,
      (r, x, y) => chain(r, x, y, (a) => some((c) => r("D", a, c) && r("E", c, y) && r("F", x, c))),
    ],
    ["6.5", "R(x,y) = (A(x,a) .V. B(x,b)) .A. (C(a,y) .V. D(b,y))", either],
    ["6.6", "R = A / C .V. B / D", either],
    [
      "precedence",
      "R = A .V. B .A. .N. .CON. C / D",
      (r, x, y) => r("A", x, y) || (r("B", x, y) && !some((z) => r("C", z, x) && r("D", z, y))),
    ],
    [
      "equality",
      "R(x,y) = A(x,y) .A. .N. x.EQ.y .V. B(x,z) .A. z.EQ.y",
      (r, x, y) => (r("A", x, y) && x !== y) || r("B", x, y),
    ],
  ];
  const node = fc.constantFrom(...NODES);
  const facts = fc.array(fc.tuple(fc.constantFrom(..."ABCDEF"), node, node), {
    minLength: 10,
    maxLength: 45,
    size: "max",
  });

  test.each(cases)("%s", async (_, definition, meaning) => {
    let found = 0;
    await fc.assert(
      fc.asyncProperty(facts, async (triples) => {
        const { trac } = await open();
        expect(
          trac(`#(DDR,(${definition}))${triples.map((triple) => `#(DR,${triple.join()})`).join("")}`),
        ).toEqual([]);
        const holds: Holds = (...triple) => triples.some((stored) => stored.join() === triple.join());
        for (const given of NODES) {
          const values = NODES.filter((y) => meaning(holds, given, y));
          expect(sorted(trac(`#(RL,R,${given},**)`))).toEqual(values);
          expect(sorted(trac(`#(RL,R,**,${given})`))).toEqual(NODES.filter((x) => meaning(holds, x, given)));
          found += values.length;
        }
      }),
      { seed: 1972, numRuns: 12 },
    );
    expect(found).toBeGreaterThan(0);
  });
});

test("Bob's cousins", async () => {
  const { trac } = await open();
  trac(`#(ddr,(COUSIN = PARENT/SIBLING/OFFSPRING))
    #(ddr,(PARENT = FATHER .V. MOTHER .V. PARENT/SPOUSE))
    #(ddr,(SPOUSE = HUSBAND .V. WIFE .V. .CON.SPOUSE))
    #(ddr,(OFFSPRING = .CON. PARENT))
    #(ddr,(SIBLING = BROTHER .V. SISTER .V. .CON.SIBLING))
    #(ddr,(SIBLING(x,y) = SIBLING(x,z) .A. SIBLING(y,z) .A. x.NE.y))
    #(dr,FATHER,BOB,DAVE)#(dr,WIFE,DAVE,ELAINE)#(dr,BROTHER,DAVE,SAM;HAROLD)
    #(dr,FATHER,SUE;JIM,HAROLD)#(dr,COUSIN,BOB,CAROL;EMMY;SHARON)`);
  expect(trac("#(RL,COUSIN,BOB,**)\n#(RLE,COUSIN,BOB,**)\n#(RLI,COUSIN,BOB,**)")).toEqual([
    "CAROL;EMMY;SHARON;SUE;JIM",
    "CAROL;EMMY;SHARON",
    "SUE;JIM",
  ]);
});

test.each([
  "#(ddr,(HAS = HAS / HAS))#(ddr,(HAS(x,y) = ELEMENT(z,x) .A. (HAS(z,y) .V. SUBSET(u,z) .A. HAS(u,y))))",
  "#(ddr,(HAS = HAS/HAS .V. (.CON. ELEMENT)/(HAS .V. .CON.SUBSET/HAS)))",
])("John has two hands: %s", async (definitions) => {
  const { trac } = await open();
  expect(
    trac(`#(ds,SUBSET,(#(dr,SUBSET,X,Y)#(ddr,X=Y)))#(ss,SUBSET,X,Y)
      #(dr,ELEMENT,BOY,JOHN)#(cl,SUBSET,PERSON,BOY)#(cl,SUBSET,HUMAN,PERSON)
      #(dr,HAS,PERSON,ARM;ARM)#(dr,HAS,ARM,HAND)${definitions}
      #(ct,#(int,#(rlr,HAS,JOHN,**),HAND))
      #(ct,#(int,#(rl,HAS,JOHN,**),HAND))`),
  ).toEqual(["2", "1"]);
});

test("an association may be explicit and implicit at once", async () => {
  const { trac } = await open();
  trac("#(DDR,MOTHER = FATHER/WIFE)#(DR,FATHER,HARRY,JOHN)#(DR,WIFE,JOHN,DORIS)#(DR,MOTHER,HARRY,DORIS)");
  expect(trac("#(RL,MOTHER,HARRY,**) #(RLI,MOTHER,HARRY,**) #(RLR,MOTHER,HARRY,**)")).toEqual([
    "DORIS DORIS DORIS;DORIS",
  ]);
});

test("R = P/R/Q is a least fixpoint, and definitions may be circular", async () => {
  expect(
    await answer("#(DDR,R = P/S/Q)#(DDR,S = R)#(DR,P,a,b)#(DR,R,b,c)#(DR,Q,c,d)#(DR,Q,d,e)#(RL,R,a,**)"),
  ).toEqual(["d"]);
});

test("a global complement is ignored alone, and ANDed with other definitions", async () => {
  const { trac } = await open();
  const ask = "[#(RL,R,a,**)]";
  expect(trac(`#(DR,P,a,b;c)#(DR,S,a,c)#(DDR,(R = .N. S))${ask}#(DDR,R = P)${ask}`)).toEqual(["[][b]"]);
  expect(trac(`#(KDR,R)#(DDR,R = P)${ask}#(DDR,(R(u,v) = .N. S(u,v)))${ask}`)).toEqual(["[b;c][b]"]);
});

test("SHOW, DDEF, EDIT and KDR", async () => {
  const { trac } = await open();
  trac("#(DDR,(SIB = BRO .V. SIS))#(DDR,(SIB(X,Y) = SIB(Y,X)))#(DDR,KIN = SIB .A. R4)#(DR,BRO,AL,BO)");
  expect(trac("#(DDEF)#(SHOW,NOPE)")).toEqual([
    "SIB=BRO.V.SIS;SIB(X,Y)=SIB(Y,X)",
    "KIN=SIB.A.R4",
    "RELATION NOPE HAS NOT BEEN DEFINED.",
  ]);
  expect(trac("#(EDIT,KIN,(.A. R4))#(RL,KIN,BO,**)")).toEqual(["KIN=SIB", "AL"]);
  expect(trac("#(EDIT,SIB,(.V.),(.A.))[#(RL,KIN,BO,**)]")).toEqual(["SIB=BRO.A.SIS;SIB(X,Y)=SIB(Y,X)", "[]"]);
  expect(trac("#(DS,X,#(TABLE,D))#(SS,X,;)#(KDR,##(X,(,)))#(DDEF)#(SHOW,SIB)")).toEqual([
    "RELATION SIB IS UNDEFINED.",
  ]);
});

test("a bad definition leaves the old one", async () => {
  const { trac, results } = await open();
  trac("#(DDR,R = P)#(DR,P,a,b)");
  const failed = results("trac", "#(DDR,R = P .A.)\n#(EDIT,R,P,/)\n#(DDR,R = .N. R)");
  expect(failed.map(({ outcome }) => outcome)).toEqual(["unparsed", "unparsed", "refused"]);
  expect(trac("#(SHOW,R)#(RL,R,a,**)")).toEqual(["R=P", "b"]);
});
