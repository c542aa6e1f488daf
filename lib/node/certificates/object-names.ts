// OpenSSL's names for the object identifiers that are met in names and in authority information access.
import { once } from '../../primitives/once.js';

/** By arc and first number: the names of consecutive identifiers. */
const RUNS: Record<string, Record<number, string>> = {
  '2.5.4': {
    3: 'CN,SN,serialNumber,C,L,ST,street,O,OU,title,description,searchGuide,businessCategory,postalAddress,postalCode,postOfficeBox,physicalDeliveryOfficeName,telephoneNumber',
    23: 'facsimileTelephoneNumber',
    41: 'name,GN,initials,generationQualifier,x500UniqueIdentifier,dnQualifier',
    49: 'distinguishedName,uniqueMember,houseIdentifier',
    54: 'dmdName',
    65: 'pseudonym',
    72: 'role',
    97: 'organizationIdentifier,c3,n3,dnsName',
  },
  '0.9.2342.19200300.100.1': { 1: 'UID', 3: 'mail', 6: 'roomNumber', 9: 'host', 25: 'DC', 44: 'uid' },
  '1.2.840.113549.1.9': {
    1: 'emailAddress,unstructuredName',
    7: 'challengePassword,unstructuredAddress',
    20: 'friendlyName',
  },
  '1.3.6.1.4.1.311.60.2.1': { 1: 'jurisdictionL,jurisdictionST,jurisdictionC' },
  '1.3.6.1.5.5.7.9': {
    1: 'id-pda-dateOfBirth,id-pda-placeOfBirth,id-pda-gender,id-pda-countryOfCitizenship,id-pda-countryOfResidence',
  },
  '1.2.643.3.131.1': { 1: 'INN' },
  '1.2.643.100': { 1: 'OGRN', 3: 'SNILS', 5: 'OGRNIP' },
  '1.3.6.1.5.5.7.48': { 1: 'OCSP,CA Issuers,AD Time Stamping,ad dvcs,CA Repository' },
};

const names = /* @__PURE__ */ once(() => {
  const byOid = new Map<string, string>();
  for (const [arc, runs] of Object.entries(RUNS)) {
    for (const [first, run] of Object.entries(runs)) {
      run.split(',').forEach((name, i) => byOid.set(`${arc}.${Number(first) + i}`, name));
    }
  }
  return byOid;
});

export const hasObjectName = (oid: string): boolean => names().has(oid);

/** Else the dotted form, which Node cuts off at 79 characters. */
export const objectName = (oid: string): string => names().get(oid) ?? oid.slice(0, 79);
