type Flat<T> = { [K in keyof T]: T[K] };
type With<T, Id extends string> = Flat<Omit<T, Id> & Record<Id, string>>;

class Survey<Answers = { email: string }> {
  constructor(readonly ids: string[] = []) {}

  ask<Id extends string>(id: Id): Survey<With<Answers, Id>> {
    return new Survey([...this.ids, id]);
  }

  hide(id: keyof Answers): Survey<Answers> {
    return new Survey(this.ids.filter((each) => each !== id));
  }
}

// @ts-expect-error TS2589
const survey = new Survey()
  .ask("q1").ask("q2").ask("q3").ask("q4").ask("q5").ask("q6")
  .ask("q7").ask("q8").ask("q9").ask("q10").ask("q11").ask("q12")
  .ask("q13").ask("q14").ask("q15").ask("q16").ask("q17").ask("q18")
  .ask("q19").ask("q20").ask("q21").ask("q22").ask("q23").ask("q24")
  .ask("q25").ask("q26").ask("q27").ask("q28").ask("q29").ask("q30")
  .ask("q31").ask("q32").ask("q33").ask("q34").ask("q35").ask("q36")
  .hide("q7");

console.log(survey.ids.length, "questions");
