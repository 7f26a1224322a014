import { citiesNamed, type City } from './cities.ts';

type Codes = Readonly<Record<string, string>>;

/** IATA's codes for metropolitan areas, but for those that an airport has too. */
export const METROPOLITAN_CODES: Codes = {
  BAK: 'Baku, AZ',
  BHZ: 'Belo Horizonte, BR',
  BJS: 'Beijing, CN',
  BUE: 'Buenos Aires, AR',
  BUH: 'Bucharest, RO',
  CHI: 'Chicago, US',
  DTT: 'Detroit, US',
  EAP: 'Basel, CH',
  JKT: 'Jakarta, ID',
  LON: 'London, GB',
  MIL: 'Milan, IT',
  MOW: 'Moscow, RU',
  NYC: 'New York, US',
  OSA: 'Osaka, JP',
  PAR: 'Paris, FR',
  REK: 'Reykjavik, IS',
  RIO: 'Rio de Janeiro, BR',
  ROM: 'Rome, IT',
  SAO: 'Sao Paulo, BR',
  SEL: 'Seoul, KR',
  SIA: "Xi'an, CN",
  SPK: 'Sapporo, JP',
  STO: 'Stockholm, SE',
  TCI: 'Santa Cruz de Tenerife, ES',
  TYO: 'Tokyo, JP',
  WAS: 'Washington, DC',
  YEA: 'Edmonton, CA',
  YMQ: 'Montreal, CA',
  YTO: 'Toronto, CA',
};

export const ABBREVIATIONS: Codes = {
  CDMX: 'Mexico City, MX',
  DC: 'Washington, DC',
  HK: 'Hong Kong',
  KL: 'Kuala Lumpur, MY',
  LA: 'Los Angeles, US',
  NOLA: 'New Orleans, US',
  NY: 'New York, US',
  SF: 'San Francisco, US',
};

async function cityIn(codes: Codes, text: string): Promise<City | undefined> {
  const name = codes[text.trim().replaceAll('.', '').toUpperCase()];
  return name === undefined ? undefined : (await citiesNamed(name))[0];
}

/** The city that `NYC` or `lon` stands for. */
export function cityCoded(text: string): Promise<City | undefined> {
  return cityIn(METROPOLITAN_CODES, text);
}

/** Only for suggestions. On a command line, the LA of `Shreveport LA` is a state and no second place. */
export function cityAbbreviated(text: string): Promise<City | undefined> {
  return cityIn(ABBREVIATIONS, text);
}
