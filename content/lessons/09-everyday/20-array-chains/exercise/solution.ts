export interface Team {
  name: string;
  captain?: string;
  scores: string[];
  total: number;
}

export function podium(teams: Team[]): Team[] {
  return teams
    .map((team) => {
      const total = team.scores
        .map((score) => parseInt(score, 10))
        .reduce((sum, n) => sum + n, 0);
      return { ...team, total };
    })
    .sort((a, b) => b.total - a.total)
    .slice(0, 3);
}

export function captains(teams: Team[]) {
  return teams
    .map((team) => team.captain)
    .filter((captain) => captain !== undefined);
}

const tonight: Team[] = [
  { name: "Foxes", captain: "Ada", scores: ["7", "9"], total: 0 },
  { name: "Hares", scores: ["4", "6"], total: 0 },
  { name: "Moles", captain: "Bo", scores: ["8", "3"], total: 0 },
  { name: "Owls", captain: "Cy", scores: ["10", "10"], total: 0 },
];

for (const team of podium(tonight)) console.log(team.name, team.total);
