export interface Team {
  name: string;
  captain?: string;
  scores: string[];
  total: number;
}

export function podium(teams: Team[]): Team[] {
  const copies = structuredClone(teams);
  for (const team of copies) {
    team.total = 0;
    for (const score of team.scores) team.total += Number(score);
  }
  return copies.toSorted((a, b) => a.total - b.total).slice(-3).reverse();
}

export function captains(teams: Team[]) {
  return teams.flatMap((team) => team.captain ?? []);
}

const tonight: Team[] = [
  { name: "Foxes", captain: "Ada", scores: ["7", "9"], total: 0 },
  { name: "Hares", scores: ["4", "6"], total: 0 },
  { name: "Moles", captain: "Bo", scores: ["8", "3"], total: 0 },
  { name: "Owls", captain: "Cy", scores: ["10", "10"], total: 0 },
];

for (const team of podium(tonight)) console.log(team.name, team.total);
