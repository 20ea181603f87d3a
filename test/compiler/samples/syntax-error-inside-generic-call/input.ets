new Promise<number>((resolve) => {
  const 结果 = ;
})
