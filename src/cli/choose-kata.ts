import { findKata } from '../workbook/catalogue';
import type { Kata } from '../workbook/kata';
import type { Options } from './options';

export function chooseKata(options: Options): Kata {
  return findKata(options.kata);
}
