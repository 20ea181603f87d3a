// What an app may ask before it picks a layout or an API. A browser tells no serial numbers or models.
export const deviceType = 'default';
export const manufacture = 'Ararat';
export const brand = 'Ararat';
export const marketName = 'Browser';
export const productSeries = 'Browser';
export const productModel = 'Browser';
export const osFullName = 'Ararat';
export const sdkApiVersion = 20;
