/** Why Discord will give and take a role for nobody, until someone acts. */
export type RoleRefusal = 'no-bot' | 'deleted' | 'two-factor' | 'forbidden';

/** How far Wordz has got in giving one role to a day's winners. */
export interface WinnerRole {
  readonly roleId: string;
  readonly guildId: string;
  /** While a day's winners are gone through in order: which list that is, and how many are done. */
  readonly winnersHash: string | null;
  readonly winnersDone: number;
  /** Why Discord refused the latest try to give or take it. */
  readonly refusal: RoleRefusal | null;
}

/** A winner's role that Wordz has given. It takes a role only from those who have such a record. */
export interface RoleGrant {
  readonly roleId: string;
  readonly userId: string;
  readonly guildId: string;
  /** The date of their latest win. It is null until Discord has confirmed that they have the role. */
  readonly wonOn: string | null;
  /** Set once the player has deleted their data: when this goes, even if the role was not taken. */
  readonly keepUntil: number | null;
}

export interface WinnerRoleRepository {
  find(roleId: string): Promise<WinnerRole | undefined>;
  save(role: WinnerRole): Promise<void>;
  remove(roleId: string): Promise<void>;
}

export interface RoleGrantRepository {
  find(roleId: string, userId: string): Promise<RoleGrant | undefined>;
  ofRole(roleId: string): Promise<RoleGrant[]>;
  ofPlayer(userId: string): Promise<RoleGrant[]>;
  inGuild(guildId: string): Promise<RoleGrant[]>;
  save(grant: RoleGrant): Promise<void>;
  remove(roleId: string, userId: string): Promise<void>;
  removeExpired(now: number): Promise<void>;
}
