export async function statesOf(visits) {
  const states = [];
  for await (const { state } of visits) states.push(state);
  return states;
}
