import type { Collection } from 'kollect';

export interface Employee {
  name: string;
  age: number;
  bonus?: number | null;
  shares: bigint;
  hired: Date;
  tags: string[];
  address: { city: string };
}

export declare class Team extends Collection<Employee> {
  lead(): Employee;
}

export declare const staff: Collection<Employee>;
export declare const byId: Collection<Employee, string>;
export declare const numbers: Collection<number>;
export declare const words: Collection<string>;
export declare const prices: Collection<number, string>;
export declare const mixed: Collection<string | number>;
export declare const team: Team;
