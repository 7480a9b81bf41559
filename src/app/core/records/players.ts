export const BOARD_STYLES = ['picture', 'text'] as const;

export const PALETTES = ['standard', 'high-contrast'] as const;

export type Palette = (typeof PALETTES)[number];

export interface Preferences {
  readonly board: (typeof BOARD_STYLES)[number];
  readonly colors: Palette;
  readonly hardMode: boolean;
  /** Others who have finished a daily puzzle may see this player's guesses at it. */
  readonly shareGuesses: boolean;
  /** The language of the player's private replies. Null follows their Discord. */
  readonly language: string | null;
}

/** What a player is called in one server, or in one DM or group DM. */
export interface DisplayName {
  /** The server's id. Outside a server, the channel's. */
  readonly placeId: string;
  readonly userId: string;
  readonly name: string;
}

/** Which of a player's games in a channel `/guess` goes to. */
export interface ActiveGame {
  /** A guess in a thread is stored under the thread too, even while it plays its parent's puzzle. */
  readonly channelId: string;
  readonly userId: string;
  /** The id of the channel's daily puzzle at the time. This record lapses when that closes. */
  readonly dayId: string;
  /** The player's latest puzzle that is not the daily one, such as a practice game. */
  readonly practiceId: string | null;
  /** True if that puzzle was opened or played more recently than the daily one. */
  readonly onPractice: boolean;
  readonly keepUntil: number;
}

export interface PlayerRepository {
  preferences(userId: string): Promise<Preferences | undefined>;
  savePreferences(userId: string, preferences: Preferences): Promise<void>;
  name(placeId: string, userId: string): Promise<string | undefined>;
  names(placeId: string, userIds: readonly string[]): Promise<DisplayName[]>;
  saveName(name: DisplayName): Promise<void>;
  activeGame(channelId: string, userId: string): Promise<ActiveGame | undefined>;
  saveActiveGame(activeGame: ActiveGame): Promise<void>;
  clearActiveGame(channelId: string, userId: string): Promise<void>;
  /** Follows a daily puzzle to the new id that a reroll has given it. */
  moveActiveGames(dayId: string, newDayId: string): Promise<void>;
  removeOldActiveGames(now: number): Promise<void>;
}
