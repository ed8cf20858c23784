export const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='96' height='96' viewBox='0 0 24 24'%3E%3Cpath fill='%230b6b57' fill-rule='evenodd' d='M12 1 3 5v6c0 5.5 3.8 10.4 9 12 5.2-1.6 9-6.5 9-12V5zm0 6a2.5 2.5 0 0 0-1.2 4.7L10 16h4l-.8-4.3A2.5 2.5 0 0 0 12 7'/%3E%3C/svg%3E";
