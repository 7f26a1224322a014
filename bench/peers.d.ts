declare module 'geodesy/latlon-ellipsoidal-vincenty.js' {
  export default class LatLonVincenty {
    constructor(lat: number, lon: number);
    inverse(to: LatLonVincenty): { distance: number; initialBearing: number; finalBearing: number };
  }
}
