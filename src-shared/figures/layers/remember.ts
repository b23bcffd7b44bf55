/** Answers each question once, telling questions apart by their JSON. Many layers ask for the same branch or fit. */
export function remember<Question extends unknown[], Answer>(answer: (...question: Question) => Answer): typeof answer {
  const answers = new Map<string, Answer>();
  return (...question) => {
    const key = JSON.stringify(question);
    if (!answers.has(key)) answers.set(key, answer(...question));
    return answers.get(key) as Answer;
  };
}
