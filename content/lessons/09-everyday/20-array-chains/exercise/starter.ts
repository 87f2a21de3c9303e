export interface Team {
  name: string;
  captain?: string;
  scores: string[];
  total: number;
}

export function podium(teams: Team[]): Team[] {
  return teams
    .slice(0, 3)
    .map((team) => {
      team.total = team.scores.map(parseInt).reduce((sum, n) => sum + n);
      return team;
    })
    .sort((a, b) => b.total - a.total);
}

export function captains(teams: Team[]) {
  return teams.map((team) => team.captain).filter(Boolean);
}

const tonight: Team[] = [
  { name: "Foxes", captain: "Ada", scores: ["7", "9"], total: 0 },
  { name: "Hares", scores: ["4", "6"], total: 0 },
  { name: "Moles", captain: "Bo", scores: ["8", "3"], total: 0 },
  { name: "Owls", captain: "Cy", scores: ["10", "10"], total: 0 },
];

for (const team of podium(tonight)) console.log(team.name, team.total);
