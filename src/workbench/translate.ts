export const translate = <T>(problem: T, _language: string): T => problem;
