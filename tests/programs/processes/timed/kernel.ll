; ModuleID = 'kernel.c'
source_filename = "kernel.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.process = type { i64, i64, i64, [61 x i64], i8*, i64, i64 }
%struct.header = type { i64, i64, i64, i64, i64, i64 }

@total = global i64 100, align 8, !dbg !0
@turn = global i64 0, align 8, !dbg !49
@processes = global [3 x %struct.process] zeroinitializer, align 8, !dbg !29
@running = global %struct.process* null, align 8, !dbg !46

; Function Attrs: noinline nounwind optnone
define void @schedule() #0 !dbg !57 {
  %1 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !61, metadata !DIExpression()), !dbg !63
  store i64 0, i64* %1, align 8, !dbg !63
  br label %2, !dbg !64

2:                                                ; preds = %17, %0
  %3 = load i64, i64* %1, align 8, !dbg !65
  %4 = icmp slt i64 %3, 3, !dbg !67
  br i1 %4, label %5, label %20, !dbg !68

5:                                                ; preds = %2
  %6 = load i64, i64* @turn, align 8, !dbg !69
  %7 = add nsw i64 %6, 1, !dbg !71
  %8 = srem i64 %7, 3, !dbg !72
  store i64 %8, i64* @turn, align 8, !dbg !73
  %9 = load i64, i64* @turn, align 8, !dbg !74
  %10 = getelementptr inbounds [3 x %struct.process], [3 x %struct.process]* @processes, i64 0, i64 %9, !dbg !75
  store %struct.process* %10, %struct.process** @running, align 8, !dbg !76
  %11 = load %struct.process*, %struct.process** @running, align 8, !dbg !77
  %12 = getelementptr inbounds %struct.process, %struct.process* %11, i32 0, i32 6, !dbg !79
  %13 = load i64, i64* %12, align 8, !dbg !79
  %14 = icmp ne i64 %13, 0, !dbg !77
  br i1 %14, label %16, label %15, !dbg !80

15:                                               ; preds = %5
  br label %21, !dbg !81

16:                                               ; preds = %5
  br label %17, !dbg !82

17:                                               ; preds = %16
  %18 = load i64, i64* %1, align 8, !dbg !83
  %19 = add nsw i64 %18, 1, !dbg !83
  store i64 %19, i64* %1, align 8, !dbg !83
  br label %2, !dbg !84, !llvm.loop !85

20:                                               ; preds = %2
  call void asm sideeffect "<halt>", "~{$1}"() #3, !dbg !88, !srcloc !89
  br label %21, !dbg !90

21:                                               ; preds = %20, %15
  ret void, !dbg !90
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @system_call(i64 signext %0) #0 !dbg !91 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !94, metadata !DIExpression()), !dbg !95
  %3 = load i64, i64* @total, align 8, !dbg !96
  %4 = add nsw i64 %3, 1, !dbg !96
  store i64 %4, i64* @total, align 8, !dbg !96
  %5 = load i64, i64* %2, align 8, !dbg !97
  %6 = icmp ne i64 %5, 0, !dbg !97
  br i1 %6, label %7, label %21, !dbg !99

7:                                                ; preds = %1
  %8 = load i64, i64* @turn, align 8, !dbg !100
  %9 = add nsw i64 %8, 1, !dbg !102
  %10 = load %struct.process*, %struct.process** @running, align 8, !dbg !103
  %11 = getelementptr inbounds %struct.process, %struct.process* %10, i32 0, i32 4, !dbg !104
  %12 = load i8*, i8** %11, align 8, !dbg !104
  %13 = load i64, i64* %2, align 8, !dbg !105
  %14 = getelementptr inbounds i8, i8* %12, i64 %13, !dbg !106
  %15 = load %struct.process*, %struct.process** @running, align 8, !dbg !107
  %16 = getelementptr inbounds %struct.process, %struct.process* %15, i32 0, i32 5, !dbg !108
  %17 = load i64, i64* %16, align 8, !dbg !108
  %18 = sub i64 0, %17, !dbg !109
  %19 = getelementptr inbounds i8, i8* %14, i64 %18, !dbg !109
  %20 = bitcast i8* %19 to i64*, !dbg !110
  store i64 %9, i64* %20, align 8, !dbg !111
  br label %24, !dbg !112

21:                                               ; preds = %1
  %22 = load %struct.process*, %struct.process** @running, align 8, !dbg !113
  %23 = getelementptr inbounds %struct.process, %struct.process* %22, i32 0, i32 6, !dbg !115
  store i64 1, i64* %23, align 8, !dbg !116
  call void @schedule() #4, !dbg !117
  br label %24

24:                                               ; preds = %21, %7
  ret void, !dbg !118
}

; Function Attrs: noinline nounwind optnone
define void @start() #0 !dbg !119 {
  call void @load(i64 signext 0, i64 signext 1114112) #4, !dbg !120
  call void @load(i64 signext 1, i64 signext 1376256) #4, !dbg !121
  call void @load(i64 signext 2, i64 signext 1114112) #4, !dbg !122
  store %struct.process* getelementptr inbounds ([3 x %struct.process], [3 x %struct.process]* @processes, i64 0, i64 0), %struct.process** @running, align 8, !dbg !123
  call void @resume() #4, !dbg !124
  ret void, !dbg !125
}

; Function Attrs: noinline nounwind optnone
define internal void @load(i64 signext %0, i64 signext %1) #0 !dbg !126 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca %struct.process*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca i64, align 8
  %8 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !129, metadata !DIExpression()), !dbg !130
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !131, metadata !DIExpression()), !dbg !132
  call void @llvm.dbg.declare(metadata %struct.process** %5, metadata !133, metadata !DIExpression()), !dbg !134
  %9 = load i64, i64* %3, align 8, !dbg !135
  %10 = getelementptr inbounds [3 x %struct.process], [3 x %struct.process]* @processes, i64 0, i64 %9, !dbg !136
  store %struct.process* %10, %struct.process** %5, align 8, !dbg !134
  %11 = load i64, i64* %3, align 8, !dbg !137
  %12 = mul nsw i64 %11, 3, !dbg !138
  %13 = mul nsw i64 %12, 65536, !dbg !139
  %14 = add nsw i64 4194304, %13, !dbg !140
  %15 = inttoptr i64 %14 to i8*, !dbg !141
  %16 = load %struct.process*, %struct.process** %5, align 8, !dbg !142
  %17 = getelementptr inbounds %struct.process, %struct.process* %16, i32 0, i32 4, !dbg !143
  store i8* %15, i8** %17, align 8, !dbg !144
  %18 = load i64, i64* %4, align 8, !dbg !145
  %19 = load %struct.process*, %struct.process** %5, align 8, !dbg !146
  %20 = getelementptr inbounds %struct.process, %struct.process* %19, i32 0, i32 1, !dbg !147
  store i64 %18, i64* %20, align 8, !dbg !148
  %21 = load %struct.process*, %struct.process** %5, align 8, !dbg !149
  %22 = getelementptr inbounds %struct.process, %struct.process* %21, i32 0, i32 5, !dbg !150
  store i64 %18, i64* %22, align 8, !dbg !151
  %23 = load i64, i64* %4, align 8, !dbg !152
  %24 = add nsw i64 %23, 196608, !dbg !153
  %25 = load %struct.process*, %struct.process** %5, align 8, !dbg !154
  %26 = getelementptr inbounds %struct.process, %struct.process* %25, i32 0, i32 2, !dbg !155
  store i64 %24, i64* %26, align 8, !dbg !156
  %27 = load i64, i64* %3, align 8, !dbg !157
  %28 = mul nsw i64 %27, 65536, !dbg !158
  %29 = add nsw i64 2097152, %28, !dbg !159
  %30 = load %struct.process*, %struct.process** %5, align 8, !dbg !160
  %31 = getelementptr inbounds %struct.process, %struct.process* %30, i32 0, i32 0, !dbg !161
  store i64 %29, i64* %31, align 8, !dbg !162
  %32 = load i64, i64* %3, align 8, !dbg !163
  call void @read_disk(i64 signext %32, i8* inttoptr (i64 3145728 to i8*), i64 signext 65536) #4, !dbg !164
  %33 = load %struct.process*, %struct.process** %5, align 8, !dbg !165
  %34 = getelementptr inbounds %struct.process, %struct.process* %33, i32 0, i32 4, !dbg !166
  %35 = load i8*, i8** %34, align 8, !dbg !166
  %36 = load i64, i64* %4, align 8, !dbg !167
  call void @relocate(i8* inttoptr (i64 3145728 to i8*), i8* %35, i64 signext %36) #4, !dbg !168
  call void @llvm.dbg.declare(metadata i64** %6, metadata !169, metadata !DIExpression()), !dbg !170
  %37 = load %struct.process*, %struct.process** %5, align 8, !dbg !171
  %38 = getelementptr inbounds %struct.process, %struct.process* %37, i32 0, i32 0, !dbg !172
  %39 = load i64, i64* %38, align 8, !dbg !172
  %40 = inttoptr i64 %39 to i64*, !dbg !173
  store i64* %40, i64** %6, align 8, !dbg !170
  call void @llvm.dbg.declare(metadata i64* %7, metadata !174, metadata !DIExpression()), !dbg !176
  store i64 0, i64* %7, align 8, !dbg !176
  br label %41, !dbg !177

41:                                               ; preds = %51, %2
  %42 = load i64, i64* %7, align 8, !dbg !178
  %43 = icmp slt i64 %42, 5, !dbg !180
  br i1 %43, label %44, label %56, !dbg !181

44:                                               ; preds = %41
  %45 = load i64*, i64** %6, align 8, !dbg !182
  %46 = getelementptr inbounds i64, i64* %45, i64 256, !dbg !183
  %47 = ptrtoint i64* %46 to i64, !dbg !184
  %48 = or i64 %47, 1, !dbg !185
  %49 = load i64*, i64** %6, align 8, !dbg !186
  %50 = getelementptr inbounds i64, i64* %49, i64 0, !dbg !186
  store i64 %48, i64* %50, align 8, !dbg !187
  br label %51, !dbg !186

51:                                               ; preds = %44
  %52 = load i64, i64* %7, align 8, !dbg !188
  %53 = add nsw i64 %52, 1, !dbg !188
  store i64 %53, i64* %7, align 8, !dbg !188
  %54 = load i64*, i64** %6, align 8, !dbg !189
  %55 = getelementptr inbounds i64, i64* %54, i64 256, !dbg !189
  store i64* %55, i64** %6, align 8, !dbg !189
  br label %41, !dbg !190, !llvm.loop !191

56:                                               ; preds = %41
  %57 = load i64*, i64** %6, align 8, !dbg !193
  %58 = getelementptr inbounds i64, i64* %57, i64 0, !dbg !193
  store i64 15, i64* %58, align 8, !dbg !194
  call void @llvm.dbg.declare(metadata i64* %8, metadata !195, metadata !DIExpression()), !dbg !197
  store i64 0, i64* %8, align 8, !dbg !197
  br label %59, !dbg !198

59:                                               ; preds = %77, %56
  %60 = load i64, i64* %8, align 8, !dbg !199
  %61 = icmp slt i64 %60, 3, !dbg !201
  br i1 %61, label %62, label %80, !dbg !202

62:                                               ; preds = %59
  %63 = load %struct.process*, %struct.process** %5, align 8, !dbg !203
  %64 = getelementptr inbounds %struct.process, %struct.process* %63, i32 0, i32 4, !dbg !204
  %65 = load i8*, i8** %64, align 8, !dbg !204
  %66 = load i64, i64* %8, align 8, !dbg !205
  %67 = mul nsw i64 %66, 65536, !dbg !206
  %68 = getelementptr inbounds i8, i8* %65, i64 %67, !dbg !207
  %69 = ptrtoint i8* %68 to i64, !dbg !208
  %70 = or i64 %69, 15, !dbg !209
  %71 = load i64*, i64** %6, align 8, !dbg !210
  %72 = load i64, i64* %4, align 8, !dbg !211
  %73 = sdiv i64 %72, 65536, !dbg !212
  %74 = load i64, i64* %8, align 8, !dbg !213
  %75 = add nsw i64 %73, %74, !dbg !214
  %76 = getelementptr inbounds i64, i64* %71, i64 %75, !dbg !210
  store i64 %70, i64* %76, align 8, !dbg !215
  br label %77, !dbg !210

77:                                               ; preds = %62
  %78 = load i64, i64* %8, align 8, !dbg !216
  %79 = add nsw i64 %78, 1, !dbg !216
  store i64 %79, i64* %8, align 8, !dbg !216
  br label %59, !dbg !217, !llvm.loop !218

80:                                               ; preds = %59
  ret void, !dbg !220
}

declare void @resume() #2

declare void @read_disk(i64 signext, i8*, i64 signext) #2

; Function Attrs: noinline nounwind optnone
define internal void @relocate(i8* %0, i8* %1, i64 signext %2) #0 !dbg !221 {
  %4 = alloca i8*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  %7 = alloca %struct.header*, align 8
  %8 = alloca i64*, align 8
  %9 = alloca i64, align 8
  %10 = alloca i64, align 8
  %11 = alloca i64, align 8
  %12 = alloca i64, align 8
  %13 = alloca i64*, align 8
  %14 = alloca i64, align 8
  %15 = alloca i64*, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !224, metadata !DIExpression()), !dbg !225
  store i8* %1, i8** %5, align 8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !226, metadata !DIExpression()), !dbg !227
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !228, metadata !DIExpression()), !dbg !229
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !230, metadata !DIExpression()), !dbg !231
  %16 = load i8*, i8** %4, align 8, !dbg !232
  %17 = bitcast i8* %16 to %struct.header*, !dbg !233
  store %struct.header* %17, %struct.header** %7, align 8, !dbg !231
  call void @llvm.dbg.declare(metadata i64** %8, metadata !234, metadata !DIExpression()), !dbg !235
  store i64* inttoptr (i64 3211264 to i64*), i64** %8, align 8, !dbg !235
  call void @llvm.dbg.declare(metadata i64* %9, metadata !236, metadata !DIExpression()), !dbg !238
  %18 = load %struct.header*, %struct.header** %7, align 8, !dbg !239
  %19 = getelementptr inbounds %struct.header, %struct.header* %18, i32 0, i32 0, !dbg !240
  %20 = load i64, i64* %19, align 8, !dbg !240
  store i64 %20, i64* %9, align 8, !dbg !238
  br label %21, !dbg !241

21:                                               ; preds = %42, %3
  %22 = load i64, i64* %9, align 8, !dbg !242
  %23 = load %struct.header*, %struct.header** %7, align 8, !dbg !244
  %24 = getelementptr inbounds %struct.header, %struct.header* %23, i32 0, i32 1, !dbg !245
  %25 = load i64, i64* %24, align 8, !dbg !245
  %26 = icmp slt i64 %22, %25, !dbg !246
  br i1 %26, label %27, label %45, !dbg !247

27:                                               ; preds = %21
  %28 = load i8*, i8** %4, align 8, !dbg !248
  %29 = load i64, i64* %9, align 8, !dbg !249
  %30 = getelementptr inbounds i8, i8* %28, i64 %29, !dbg !250
  %31 = bitcast i8* %30 to i64*, !dbg !251
  %32 = load i64, i64* %31, align 8, !dbg !251
  %33 = load i8*, i8** %5, align 8, !dbg !252
  %34 = load i64, i64* %9, align 8, !dbg !253
  %35 = getelementptr inbounds i8, i8* %33, i64 %34, !dbg !254
  %36 = load %struct.header*, %struct.header** %7, align 8, !dbg !255
  %37 = getelementptr inbounds %struct.header, %struct.header* %36, i32 0, i32 0, !dbg !256
  %38 = load i64, i64* %37, align 8, !dbg !256
  %39 = sub i64 0, %38, !dbg !257
  %40 = getelementptr inbounds i8, i8* %35, i64 %39, !dbg !257
  %41 = bitcast i8* %40 to i64*, !dbg !258
  store i64 %32, i64* %41, align 8, !dbg !259
  br label %42, !dbg !258

42:                                               ; preds = %27
  %43 = load i64, i64* %9, align 8, !dbg !260
  %44 = add nsw i64 %43, 8, !dbg !260
  store i64 %44, i64* %9, align 8, !dbg !260
  br label %21, !dbg !261, !llvm.loop !262

45:                                               ; preds = %21
  call void @llvm.dbg.declare(metadata i64* %10, metadata !264, metadata !DIExpression()), !dbg !266
  %46 = load %struct.header*, %struct.header** %7, align 8, !dbg !267
  %47 = getelementptr inbounds %struct.header, %struct.header* %46, i32 0, i32 1, !dbg !268
  %48 = load i64, i64* %47, align 8, !dbg !268
  store i64 %48, i64* %10, align 8, !dbg !266
  br label %49, !dbg !269

49:                                               ; preds = %68, %45
  %50 = load i64, i64* %10, align 8, !dbg !270
  %51 = load %struct.header*, %struct.header** %7, align 8, !dbg !272
  %52 = getelementptr inbounds %struct.header, %struct.header* %51, i32 0, i32 2, !dbg !273
  %53 = load i64, i64* %52, align 8, !dbg !273
  %54 = icmp slt i64 %50, %53, !dbg !274
  br i1 %54, label %55, label %71, !dbg !275

55:                                               ; preds = %49
  %56 = load i8*, i8** %4, align 8, !dbg !276
  %57 = load i64, i64* %10, align 8, !dbg !277
  %58 = getelementptr inbounds i8, i8* %56, i64 %57, !dbg !276
  %59 = load i8, i8* %58, align 1, !dbg !276
  %60 = load i8*, i8** %5, align 8, !dbg !278
  %61 = load i64, i64* %10, align 8, !dbg !279
  %62 = add nsw i64 65536, %61, !dbg !280
  %63 = load %struct.header*, %struct.header** %7, align 8, !dbg !281
  %64 = getelementptr inbounds %struct.header, %struct.header* %63, i32 0, i32 1, !dbg !282
  %65 = load i64, i64* %64, align 8, !dbg !282
  %66 = sub nsw i64 %62, %65, !dbg !283
  %67 = getelementptr inbounds i8, i8* %60, i64 %66, !dbg !278
  store i8 %59, i8* %67, align 1, !dbg !284
  br label %68, !dbg !278

68:                                               ; preds = %55
  %69 = load i64, i64* %10, align 8, !dbg !285
  %70 = add nsw i64 %69, 1, !dbg !285
  store i64 %70, i64* %10, align 8, !dbg !285
  br label %49, !dbg !286, !llvm.loop !287

71:                                               ; preds = %49
  call void @llvm.dbg.declare(metadata i64* %11, metadata !289, metadata !DIExpression()), !dbg !291
  %72 = load %struct.header*, %struct.header** %7, align 8, !dbg !292
  %73 = getelementptr inbounds %struct.header, %struct.header* %72, i32 0, i32 2, !dbg !293
  %74 = load i64, i64* %73, align 8, !dbg !293
  store i64 %74, i64* %11, align 8, !dbg !291
  call void @llvm.dbg.declare(metadata i64* %12, metadata !294, metadata !DIExpression()), !dbg !295
  store i64 0, i64* %12, align 8, !dbg !295
  br label %75, !dbg !296

75:                                               ; preds = %112, %71
  %76 = load i64, i64* %11, align 8, !dbg !297
  %77 = load %struct.header*, %struct.header** %7, align 8, !dbg !299
  %78 = getelementptr inbounds %struct.header, %struct.header* %77, i32 0, i32 3, !dbg !300
  %79 = load i64, i64* %78, align 8, !dbg !300
  %80 = icmp slt i64 %76, %79, !dbg !301
  br i1 %80, label %81, label %115, !dbg !302

81:                                               ; preds = %75
  call void @llvm.dbg.declare(metadata i64** %13, metadata !303, metadata !DIExpression()), !dbg !305
  %82 = load i8*, i8** %4, align 8, !dbg !306
  %83 = load i64, i64* %11, align 8, !dbg !307
  %84 = getelementptr inbounds i8, i8* %82, i64 %83, !dbg !308
  %85 = bitcast i8* %84 to i64*, !dbg !309
  store i64* %85, i64** %13, align 8, !dbg !305
  %86 = load i64, i64* %6, align 8, !dbg !310
  %87 = load i64*, i64** %13, align 8, !dbg !311
  %88 = getelementptr inbounds i64, i64* %87, i64 1, !dbg !311
  %89 = load i64, i64* %88, align 8, !dbg !311
  %90 = add nsw i64 %86, %89, !dbg !312
  %91 = load i64*, i64** %13, align 8, !dbg !313
  %92 = getelementptr inbounds i64, i64* %91, i64 0, !dbg !313
  %93 = load i64, i64* %92, align 8, !dbg !313
  %94 = ashr i64 %93, 16, !dbg !314
  %95 = and i64 %94, 65535, !dbg !315
  %96 = icmp eq i64 %95, 3, !dbg !316
  %97 = zext i1 %96 to i32, !dbg !316
  %98 = mul nsw i32 %97, 65536, !dbg !317
  %99 = sext i32 %98 to i64, !dbg !318
  %100 = add nsw i64 %90, %99, !dbg !319
  %101 = load i64*, i64** %8, align 8, !dbg !320
  %102 = load i64, i64* %12, align 8, !dbg !321
  %103 = getelementptr inbounds i64, i64* %101, i64 %102, !dbg !320
  store i64 %100, i64* %103, align 8, !dbg !322
  %104 = load i64*, i64** %13, align 8, !dbg !323
  %105 = getelementptr inbounds i64, i64* %104, i64 0, !dbg !323
  %106 = load i64, i64* %105, align 8, !dbg !323
  %107 = and i64 %106, 65535, !dbg !324
  %108 = mul nsw i64 8, %107, !dbg !325
  %109 = add nsw i64 16, %108, !dbg !326
  %110 = load i64, i64* %11, align 8, !dbg !327
  %111 = add nsw i64 %110, %109, !dbg !327
  store i64 %111, i64* %11, align 8, !dbg !327
  br label %112, !dbg !328

112:                                              ; preds = %81
  %113 = load i64, i64* %12, align 8, !dbg !329
  %114 = add nsw i64 %113, 1, !dbg !329
  store i64 %114, i64* %12, align 8, !dbg !329
  br label %75, !dbg !330, !llvm.loop !331

115:                                              ; preds = %75
  call void @llvm.dbg.declare(metadata i64* %14, metadata !333, metadata !DIExpression()), !dbg !335
  %116 = load %struct.header*, %struct.header** %7, align 8, !dbg !336
  %117 = getelementptr inbounds %struct.header, %struct.header* %116, i32 0, i32 4, !dbg !337
  %118 = load i64, i64* %117, align 8, !dbg !337
  store i64 %118, i64* %14, align 8, !dbg !335
  br label %119, !dbg !338

119:                                              ; preds = %154, %115
  %120 = load i64, i64* %14, align 8, !dbg !339
  %121 = load %struct.header*, %struct.header** %7, align 8, !dbg !341
  %122 = getelementptr inbounds %struct.header, %struct.header* %121, i32 0, i32 5, !dbg !342
  %123 = load i64, i64* %122, align 8, !dbg !342
  %124 = icmp slt i64 %120, %123, !dbg !343
  br i1 %124, label %125, label %157, !dbg !344

125:                                              ; preds = %119
  call void @llvm.dbg.declare(metadata i64** %15, metadata !345, metadata !DIExpression()), !dbg !347
  %126 = load i8*, i8** %4, align 8, !dbg !348
  %127 = load i64, i64* %14, align 8, !dbg !349
  %128 = getelementptr inbounds i8, i8* %126, i64 %127, !dbg !350
  %129 = bitcast i8* %128 to i64*, !dbg !351
  store i64* %129, i64** %15, align 8, !dbg !347
  %130 = load i64*, i64** %8, align 8, !dbg !352
  %131 = load i64*, i64** %15, align 8, !dbg !353
  %132 = getelementptr inbounds i64, i64* %131, i64 0, !dbg !353
  %133 = load i64, i64* %132, align 8, !dbg !353
  %134 = ashr i64 %133, 3, !dbg !354
  %135 = getelementptr inbounds i64, i64* %130, i64 %134, !dbg !352
  %136 = load i64, i64* %135, align 8, !dbg !352
  %137 = load i64*, i64** %15, align 8, !dbg !355
  %138 = getelementptr inbounds i64, i64* %137, i64 1, !dbg !355
  %139 = load i64, i64* %138, align 8, !dbg !355
  %140 = add nsw i64 %136, %139, !dbg !356
  %141 = trunc i64 %140 to i32, !dbg !352
  %142 = load i8*, i8** %5, align 8, !dbg !357
  %143 = load i64*, i64** %15, align 8, !dbg !358
  %144 = getelementptr inbounds i64, i64* %143, i64 2, !dbg !358
  %145 = load i64, i64* %144, align 8, !dbg !358
  %146 = getelementptr inbounds i8, i8* %142, i64 %145, !dbg !359
  %147 = load i64*, i64** %15, align 8, !dbg !360
  %148 = getelementptr inbounds i64, i64* %147, i64 0, !dbg !360
  %149 = load i64, i64* %148, align 8, !dbg !360
  %150 = and i64 %149, 1, !dbg !361
  %151 = mul nsw i64 %150, 65536, !dbg !362
  %152 = getelementptr inbounds i8, i8* %146, i64 %151, !dbg !363
  %153 = bitcast i8* %152 to i32*, !dbg !364
  store i32 %141, i32* %153, align 4, !dbg !365
  br label %154, !dbg !366

154:                                              ; preds = %125
  %155 = load i64, i64* %14, align 8, !dbg !367
  %156 = add nsw i64 %155, 24, !dbg !367
  store i64 %156, i64* %14, align 8, !dbg !367
  br label %119, !dbg !368, !llvm.loop !369

157:                                              ; preds = %119
  ret void, !dbg !371
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!51, !52, !53, !54, !55}
!llvm.ident = !{!56}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "total", scope: !2, file: !3, line: 11, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !12, globals: !28, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "kernel.c", directory: ".")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !3, line: 2, baseType: !6, size: 32, elements: !7)
!6 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!7 = !{!8, !9, !10, !11}
!8 = !DIEnumerator(name: "COUNT", value: 3)
!9 = !DIEnumerator(name: "PAGE", value: 65536)
!10 = !DIEnumerator(name: "DATA_SYMBOL", value: 3)
!11 = !DIEnumerator(name: "ALL_RIGHTS", value: 15)
!12 = !{!13, !15, !14, !17, !26}
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !3, line: 6, size: 384, elements: !19)
!19 = !{!20, !21, !22, !23, !24, !25}
!20 = !DIDerivedType(tag: DW_TAG_member, name: "code", scope: !18, file: !3, line: 6, baseType: !14, size: 64)
!21 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !18, file: !3, line: 6, baseType: !14, size: 64, offset: 64)
!22 = !DIDerivedType(tag: DW_TAG_member, name: "symbols", scope: !18, file: !3, line: 6, baseType: !14, size: 64, offset: 128)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "debug", scope: !18, file: !3, line: 6, baseType: !14, size: 64, offset: 192)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "relocations", scope: !18, file: !3, line: 6, baseType: !14, size: 64, offset: 256)
!25 = !DIDerivedType(tag: DW_TAG_member, name: "end", scope: !18, file: !3, line: 6, baseType: !14, size: 64, offset: 320)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!28 = !{!0, !29, !46, !49}
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "processes", scope: !2, file: !3, line: 8, type: !31, isLocal: false, isDefinition: true)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !32, size: 12864, elements: !44)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "process", file: !3, line: 5, size: 4288, elements: !33)
!33 = !{!34, !35, !36, !37, !41, !42, !43}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "table", scope: !32, file: !3, line: 5, baseType: !14, size: 64)
!35 = !DIDerivedType(tag: DW_TAG_member, name: "pc", scope: !32, file: !3, line: 5, baseType: !14, size: 64, offset: 64)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "sp", scope: !32, file: !3, line: 5, baseType: !14, size: 64, offset: 128)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "registers", scope: !32, file: !3, line: 5, baseType: !38, size: 3904, offset: 192)
!38 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 3904, elements: !39)
!39 = !{!40}
!40 = !DISubrange(count: 61)
!41 = !DIDerivedType(tag: DW_TAG_member, name: "memory", scope: !32, file: !3, line: 5, baseType: !15, size: 64, offset: 4096)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "base", scope: !32, file: !3, line: 5, baseType: !14, size: 64, offset: 4160)
!43 = !DIDerivedType(tag: DW_TAG_member, name: "has_exited", scope: !32, file: !3, line: 5, baseType: !14, size: 64, offset: 4224)
!44 = !{!45}
!45 = !DISubrange(count: 3)
!46 = !DIGlobalVariableExpression(var: !47, expr: !DIExpression())
!47 = distinct !DIGlobalVariable(name: "running", scope: !2, file: !3, line: 9, type: !48, isLocal: false, isDefinition: true)
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!49 = !DIGlobalVariableExpression(var: !50, expr: !DIExpression())
!50 = distinct !DIGlobalVariable(name: "turn", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!51 = !{i32 7, !"Dwarf Version", i32 4}
!52 = !{i32 2, !"Debug Info Version", i32 3}
!53 = !{i32 1, !"wchar_size", i32 4}
!54 = !{i32 7, !"PIC Level", i32 1}
!55 = !{i32 7, !"frame-pointer", i32 2}
!56 = !{!"Debian clang version 13.0.1-11+b2"}
!57 = distinct !DISubprogram(name: "schedule", scope: !3, file: !3, line: 53, type: !58, scopeLine: 54, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!58 = !DISubroutineType(types: !59)
!59 = !{null}
!60 = !{}
!61 = !DILocalVariable(name: "tries", scope: !62, file: !3, line: 55, type: !14)
!62 = distinct !DILexicalBlock(scope: !57, file: !3, line: 55, column: 5)
!63 = !DILocation(line: 55, column: 15, scope: !62)
!64 = !DILocation(line: 55, column: 10, scope: !62)
!65 = !DILocation(line: 55, column: 26, scope: !66)
!66 = distinct !DILexicalBlock(scope: !62, file: !3, line: 55, column: 5)
!67 = !DILocation(line: 55, column: 32, scope: !66)
!68 = !DILocation(line: 55, column: 5, scope: !62)
!69 = !DILocation(line: 56, column: 17, scope: !70)
!70 = distinct !DILexicalBlock(scope: !66, file: !3, line: 55, column: 50)
!71 = !DILocation(line: 56, column: 22, scope: !70)
!72 = !DILocation(line: 56, column: 27, scope: !70)
!73 = !DILocation(line: 56, column: 14, scope: !70)
!74 = !DILocation(line: 57, column: 30, scope: !70)
!75 = !DILocation(line: 57, column: 20, scope: !70)
!76 = !DILocation(line: 57, column: 17, scope: !70)
!77 = !DILocation(line: 58, column: 14, scope: !78)
!78 = distinct !DILexicalBlock(scope: !70, file: !3, line: 58, column: 13)
!79 = !DILocation(line: 58, column: 23, scope: !78)
!80 = !DILocation(line: 58, column: 13, scope: !70)
!81 = !DILocation(line: 59, column: 13, scope: !78)
!82 = !DILocation(line: 60, column: 5, scope: !70)
!83 = !DILocation(line: 55, column: 46, scope: !66)
!84 = !DILocation(line: 55, column: 5, scope: !66)
!85 = distinct !{!85, !68, !86, !87}
!86 = !DILocation(line: 60, column: 5, scope: !62)
!87 = !{!"llvm.loop.mustprogress"}
!88 = !DILocation(line: 61, column: 5, scope: !57)
!89 = !{i64 2456}
!90 = !DILocation(line: 62, column: 1, scope: !57)
!91 = distinct !DISubprogram(name: "system_call", scope: !3, file: !3, line: 65, type: !92, scopeLine: 66, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!92 = !DISubroutineType(types: !93)
!93 = !{null, !14}
!94 = !DILocalVariable(name: "address", arg: 1, scope: !91, file: !3, line: 65, type: !14)
!95 = !DILocation(line: 65, column: 23, scope: !91)
!96 = !DILocation(line: 67, column: 10, scope: !91)
!97 = !DILocation(line: 68, column: 9, scope: !98)
!98 = distinct !DILexicalBlock(scope: !91, file: !3, line: 68, column: 9)
!99 = !DILocation(line: 68, column: 9, scope: !91)
!100 = !DILocation(line: 69, column: 64, scope: !101)
!101 = distinct !DILexicalBlock(scope: !98, file: !3, line: 68, column: 18)
!102 = !DILocation(line: 69, column: 69, scope: !101)
!103 = !DILocation(line: 69, column: 19, scope: !101)
!104 = !DILocation(line: 69, column: 28, scope: !101)
!105 = !DILocation(line: 69, column: 37, scope: !101)
!106 = !DILocation(line: 69, column: 35, scope: !101)
!107 = !DILocation(line: 69, column: 47, scope: !101)
!108 = !DILocation(line: 69, column: 56, scope: !101)
!109 = !DILocation(line: 69, column: 45, scope: !101)
!110 = !DILocation(line: 69, column: 9, scope: !101)
!111 = !DILocation(line: 69, column: 62, scope: !101)
!112 = !DILocation(line: 70, column: 5, scope: !101)
!113 = !DILocation(line: 71, column: 9, scope: !114)
!114 = distinct !DILexicalBlock(scope: !98, file: !3, line: 70, column: 12)
!115 = !DILocation(line: 71, column: 18, scope: !114)
!116 = !DILocation(line: 71, column: 29, scope: !114)
!117 = !DILocation(line: 72, column: 9, scope: !114)
!118 = !DILocation(line: 74, column: 1, scope: !91)
!119 = distinct !DISubprogram(name: "start", scope: !3, file: !3, line: 76, type: !58, scopeLine: 77, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!120 = !DILocation(line: 78, column: 5, scope: !119)
!121 = !DILocation(line: 79, column: 5, scope: !119)
!122 = !DILocation(line: 80, column: 5, scope: !119)
!123 = !DILocation(line: 81, column: 13, scope: !119)
!124 = !DILocation(line: 82, column: 5, scope: !119)
!125 = !DILocation(line: 83, column: 1, scope: !119)
!126 = distinct !DISubprogram(name: "load", scope: !3, file: !3, line: 36, type: !127, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !60)
!127 = !DISubroutineType(types: !128)
!128 = !{null, !14, !14}
!129 = !DILocalVariable(name: "disk", arg: 1, scope: !126, file: !3, line: 36, type: !14)
!130 = !DILocation(line: 36, column: 23, scope: !126)
!131 = !DILocalVariable(name: "base", arg: 2, scope: !126, file: !3, line: 36, type: !14)
!132 = !DILocation(line: 36, column: 34, scope: !126)
!133 = !DILocalVariable(name: "process", scope: !126, file: !3, line: 38, type: !48)
!134 = !DILocation(line: 38, column: 21, scope: !126)
!135 = !DILocation(line: 38, column: 42, scope: !126)
!136 = !DILocation(line: 38, column: 32, scope: !126)
!137 = !DILocation(line: 39, column: 43, scope: !126)
!138 = !DILocation(line: 39, column: 48, scope: !126)
!139 = !DILocation(line: 39, column: 52, scope: !126)
!140 = !DILocation(line: 39, column: 41, scope: !126)
!141 = !DILocation(line: 39, column: 23, scope: !126)
!142 = !DILocation(line: 39, column: 5, scope: !126)
!143 = !DILocation(line: 39, column: 14, scope: !126)
!144 = !DILocation(line: 39, column: 21, scope: !126)
!145 = !DILocation(line: 40, column: 35, scope: !126)
!146 = !DILocation(line: 40, column: 21, scope: !126)
!147 = !DILocation(line: 40, column: 30, scope: !126)
!148 = !DILocation(line: 40, column: 33, scope: !126)
!149 = !DILocation(line: 40, column: 5, scope: !126)
!150 = !DILocation(line: 40, column: 14, scope: !126)
!151 = !DILocation(line: 40, column: 19, scope: !126)
!152 = !DILocation(line: 41, column: 19, scope: !126)
!153 = !DILocation(line: 41, column: 24, scope: !126)
!154 = !DILocation(line: 41, column: 5, scope: !126)
!155 = !DILocation(line: 41, column: 14, scope: !126)
!156 = !DILocation(line: 41, column: 17, scope: !126)
!157 = !DILocation(line: 42, column: 33, scope: !126)
!158 = !DILocation(line: 42, column: 38, scope: !126)
!159 = !DILocation(line: 42, column: 31, scope: !126)
!160 = !DILocation(line: 42, column: 5, scope: !126)
!161 = !DILocation(line: 42, column: 14, scope: !126)
!162 = !DILocation(line: 42, column: 20, scope: !126)
!163 = !DILocation(line: 43, column: 15, scope: !126)
!164 = !DILocation(line: 43, column: 5, scope: !126)
!165 = !DILocation(line: 44, column: 32, scope: !126)
!166 = !DILocation(line: 44, column: 41, scope: !126)
!167 = !DILocation(line: 44, column: 49, scope: !126)
!168 = !DILocation(line: 44, column: 5, scope: !126)
!169 = !DILocalVariable(name: "table", scope: !126, file: !3, line: 45, type: !13)
!170 = !DILocation(line: 45, column: 11, scope: !126)
!171 = !DILocation(line: 45, column: 27, scope: !126)
!172 = !DILocation(line: 45, column: 36, scope: !126)
!173 = !DILocation(line: 45, column: 19, scope: !126)
!174 = !DILocalVariable(name: "level", scope: !175, file: !3, line: 46, type: !14)
!175 = distinct !DILexicalBlock(scope: !126, file: !3, line: 46, column: 5)
!176 = !DILocation(line: 46, column: 15, scope: !175)
!177 = !DILocation(line: 46, column: 10, scope: !175)
!178 = !DILocation(line: 46, column: 26, scope: !179)
!179 = distinct !DILexicalBlock(scope: !175, file: !3, line: 46, column: 5)
!180 = !DILocation(line: 46, column: 32, scope: !179)
!181 = !DILocation(line: 46, column: 5, scope: !175)
!182 = !DILocation(line: 47, column: 27, scope: !179)
!183 = !DILocation(line: 47, column: 33, scope: !179)
!184 = !DILocation(line: 47, column: 20, scope: !179)
!185 = !DILocation(line: 47, column: 40, scope: !179)
!186 = !DILocation(line: 47, column: 9, scope: !179)
!187 = !DILocation(line: 47, column: 18, scope: !179)
!188 = !DILocation(line: 46, column: 42, scope: !179)
!189 = !DILocation(line: 46, column: 52, scope: !179)
!190 = !DILocation(line: 46, column: 5, scope: !179)
!191 = distinct !{!191, !181, !192, !87}
!192 = !DILocation(line: 47, column: 42, scope: !175)
!193 = !DILocation(line: 48, column: 5, scope: !126)
!194 = !DILocation(line: 48, column: 14, scope: !126)
!195 = !DILocalVariable(name: "page", scope: !196, file: !3, line: 49, type: !14)
!196 = distinct !DILexicalBlock(scope: !126, file: !3, line: 49, column: 5)
!197 = !DILocation(line: 49, column: 15, scope: !196)
!198 = !DILocation(line: 49, column: 10, scope: !196)
!199 = !DILocation(line: 49, column: 25, scope: !200)
!200 = distinct !DILexicalBlock(scope: !196, file: !3, line: 49, column: 5)
!201 = !DILocation(line: 49, column: 30, scope: !200)
!202 = !DILocation(line: 49, column: 5, scope: !196)
!203 = !DILocation(line: 50, column: 44, scope: !200)
!204 = !DILocation(line: 50, column: 53, scope: !200)
!205 = !DILocation(line: 50, column: 62, scope: !200)
!206 = !DILocation(line: 50, column: 67, scope: !200)
!207 = !DILocation(line: 50, column: 60, scope: !200)
!208 = !DILocation(line: 50, column: 37, scope: !200)
!209 = !DILocation(line: 50, column: 75, scope: !200)
!210 = !DILocation(line: 50, column: 9, scope: !200)
!211 = !DILocation(line: 50, column: 15, scope: !200)
!212 = !DILocation(line: 50, column: 20, scope: !200)
!213 = !DILocation(line: 50, column: 29, scope: !200)
!214 = !DILocation(line: 50, column: 27, scope: !200)
!215 = !DILocation(line: 50, column: 35, scope: !200)
!216 = !DILocation(line: 49, column: 39, scope: !200)
!217 = !DILocation(line: 49, column: 5, scope: !200)
!218 = distinct !{!218, !202, !219, !87}
!219 = !DILocation(line: 50, column: 77, scope: !196)
!220 = !DILocation(line: 51, column: 1, scope: !126)
!221 = distinct !DISubprogram(name: "relocate", scope: !3, file: !3, line: 16, type: !222, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !60)
!222 = !DISubroutineType(types: !223)
!223 = !{null, !15, !15, !14}
!224 = !DILocalVariable(name: "file", arg: 1, scope: !221, file: !3, line: 16, type: !15)
!225 = !DILocation(line: 16, column: 28, scope: !221)
!226 = !DILocalVariable(name: "memory", arg: 2, scope: !221, file: !3, line: 16, type: !15)
!227 = !DILocation(line: 16, column: 40, scope: !221)
!228 = !DILocalVariable(name: "base", arg: 3, scope: !221, file: !3, line: 16, type: !14)
!229 = !DILocation(line: 16, column: 53, scope: !221)
!230 = !DILocalVariable(name: "header", scope: !221, file: !3, line: 18, type: !17)
!231 = !DILocation(line: 18, column: 20, scope: !221)
!232 = !DILocation(line: 18, column: 46, scope: !221)
!233 = !DILocation(line: 18, column: 29, scope: !221)
!234 = !DILocalVariable(name: "addresses", scope: !221, file: !3, line: 19, type: !13)
!235 = !DILocation(line: 19, column: 11, scope: !221)
!236 = !DILocalVariable(name: "at", scope: !237, file: !3, line: 20, type: !14)
!237 = distinct !DILexicalBlock(scope: !221, file: !3, line: 20, column: 5)
!238 = !DILocation(line: 20, column: 15, scope: !237)
!239 = !DILocation(line: 20, column: 20, scope: !237)
!240 = !DILocation(line: 20, column: 28, scope: !237)
!241 = !DILocation(line: 20, column: 10, scope: !237)
!242 = !DILocation(line: 20, column: 34, scope: !243)
!243 = distinct !DILexicalBlock(scope: !237, file: !3, line: 20, column: 5)
!244 = !DILocation(line: 20, column: 39, scope: !243)
!245 = !DILocation(line: 20, column: 47, scope: !243)
!246 = !DILocation(line: 20, column: 37, scope: !243)
!247 = !DILocation(line: 20, column: 5, scope: !237)
!248 = !DILocation(line: 21, column: 59, scope: !243)
!249 = !DILocation(line: 21, column: 66, scope: !243)
!250 = !DILocation(line: 21, column: 64, scope: !243)
!251 = !DILocation(line: 21, column: 49, scope: !243)
!252 = !DILocation(line: 21, column: 19, scope: !243)
!253 = !DILocation(line: 21, column: 28, scope: !243)
!254 = !DILocation(line: 21, column: 26, scope: !243)
!255 = !DILocation(line: 21, column: 33, scope: !243)
!256 = !DILocation(line: 21, column: 41, scope: !243)
!257 = !DILocation(line: 21, column: 31, scope: !243)
!258 = !DILocation(line: 21, column: 9, scope: !243)
!259 = !DILocation(line: 21, column: 47, scope: !243)
!260 = !DILocation(line: 20, column: 56, scope: !243)
!261 = !DILocation(line: 20, column: 5, scope: !243)
!262 = distinct !{!262, !247, !263, !87}
!263 = !DILocation(line: 21, column: 68, scope: !237)
!264 = !DILocalVariable(name: "at", scope: !265, file: !3, line: 22, type: !14)
!265 = distinct !DILexicalBlock(scope: !221, file: !3, line: 22, column: 5)
!266 = !DILocation(line: 22, column: 15, scope: !265)
!267 = !DILocation(line: 22, column: 20, scope: !265)
!268 = !DILocation(line: 22, column: 28, scope: !265)
!269 = !DILocation(line: 22, column: 10, scope: !265)
!270 = !DILocation(line: 22, column: 34, scope: !271)
!271 = distinct !DILexicalBlock(scope: !265, file: !3, line: 22, column: 5)
!272 = !DILocation(line: 22, column: 39, scope: !271)
!273 = !DILocation(line: 22, column: 47, scope: !271)
!274 = !DILocation(line: 22, column: 37, scope: !271)
!275 = !DILocation(line: 22, column: 5, scope: !265)
!276 = !DILocation(line: 23, column: 44, scope: !271)
!277 = !DILocation(line: 23, column: 49, scope: !271)
!278 = !DILocation(line: 23, column: 9, scope: !271)
!279 = !DILocation(line: 23, column: 23, scope: !271)
!280 = !DILocation(line: 23, column: 21, scope: !271)
!281 = !DILocation(line: 23, column: 28, scope: !271)
!282 = !DILocation(line: 23, column: 36, scope: !271)
!283 = !DILocation(line: 23, column: 26, scope: !271)
!284 = !DILocation(line: 23, column: 42, scope: !271)
!285 = !DILocation(line: 22, column: 58, scope: !271)
!286 = !DILocation(line: 22, column: 5, scope: !271)
!287 = distinct !{!287, !275, !288, !87}
!288 = !DILocation(line: 23, column: 51, scope: !265)
!289 = !DILocalVariable(name: "at", scope: !290, file: !3, line: 24, type: !14)
!290 = distinct !DILexicalBlock(scope: !221, file: !3, line: 24, column: 5)
!291 = !DILocation(line: 24, column: 15, scope: !290)
!292 = !DILocation(line: 24, column: 20, scope: !290)
!293 = !DILocation(line: 24, column: 28, scope: !290)
!294 = !DILocalVariable(name: "number", scope: !290, file: !3, line: 24, type: !14)
!295 = !DILocation(line: 24, column: 37, scope: !290)
!296 = !DILocation(line: 24, column: 10, scope: !290)
!297 = !DILocation(line: 24, column: 49, scope: !298)
!298 = distinct !DILexicalBlock(scope: !290, file: !3, line: 24, column: 5)
!299 = !DILocation(line: 24, column: 54, scope: !298)
!300 = !DILocation(line: 24, column: 62, scope: !298)
!301 = !DILocation(line: 24, column: 52, scope: !298)
!302 = !DILocation(line: 24, column: 5, scope: !290)
!303 = !DILocalVariable(name: "symbol", scope: !304, file: !3, line: 25, type: !13)
!304 = distinct !DILexicalBlock(scope: !298, file: !3, line: 24, column: 79)
!305 = !DILocation(line: 25, column: 15, scope: !304)
!306 = !DILocation(line: 25, column: 33, scope: !304)
!307 = !DILocation(line: 25, column: 40, scope: !304)
!308 = !DILocation(line: 25, column: 38, scope: !304)
!309 = !DILocation(line: 25, column: 24, scope: !304)
!310 = !DILocation(line: 26, column: 29, scope: !304)
!311 = !DILocation(line: 26, column: 36, scope: !304)
!312 = !DILocation(line: 26, column: 34, scope: !304)
!313 = !DILocation(line: 26, column: 50, scope: !304)
!314 = !DILocation(line: 26, column: 60, scope: !304)
!315 = !DILocation(line: 26, column: 66, scope: !304)
!316 = !DILocation(line: 26, column: 76, scope: !304)
!317 = !DILocation(line: 26, column: 92, scope: !304)
!318 = !DILocation(line: 26, column: 48, scope: !304)
!319 = !DILocation(line: 26, column: 46, scope: !304)
!320 = !DILocation(line: 26, column: 9, scope: !304)
!321 = !DILocation(line: 26, column: 19, scope: !304)
!322 = !DILocation(line: 26, column: 27, scope: !304)
!323 = !DILocation(line: 27, column: 25, scope: !304)
!324 = !DILocation(line: 27, column: 35, scope: !304)
!325 = !DILocation(line: 27, column: 22, scope: !304)
!326 = !DILocation(line: 27, column: 18, scope: !304)
!327 = !DILocation(line: 27, column: 12, scope: !304)
!328 = !DILocation(line: 28, column: 5, scope: !304)
!329 = !DILocation(line: 24, column: 75, scope: !298)
!330 = !DILocation(line: 24, column: 5, scope: !298)
!331 = distinct !{!331, !302, !332, !87}
!332 = !DILocation(line: 28, column: 5, scope: !290)
!333 = !DILocalVariable(name: "at", scope: !334, file: !3, line: 29, type: !14)
!334 = distinct !DILexicalBlock(scope: !221, file: !3, line: 29, column: 5)
!335 = !DILocation(line: 29, column: 15, scope: !334)
!336 = !DILocation(line: 29, column: 20, scope: !334)
!337 = !DILocation(line: 29, column: 28, scope: !334)
!338 = !DILocation(line: 29, column: 10, scope: !334)
!339 = !DILocation(line: 29, column: 41, scope: !340)
!340 = distinct !DILexicalBlock(scope: !334, file: !3, line: 29, column: 5)
!341 = !DILocation(line: 29, column: 46, scope: !340)
!342 = !DILocation(line: 29, column: 54, scope: !340)
!343 = !DILocation(line: 29, column: 44, scope: !340)
!344 = !DILocation(line: 29, column: 5, scope: !334)
!345 = !DILocalVariable(name: "entry", scope: !346, file: !3, line: 30, type: !13)
!346 = distinct !DILexicalBlock(scope: !340, file: !3, line: 29, column: 69)
!347 = !DILocation(line: 30, column: 15, scope: !346)
!348 = !DILocation(line: 30, column: 32, scope: !346)
!349 = !DILocation(line: 30, column: 39, scope: !346)
!350 = !DILocation(line: 30, column: 37, scope: !346)
!351 = !DILocation(line: 30, column: 23, scope: !346)
!352 = !DILocation(line: 31, column: 63, scope: !346)
!353 = !DILocation(line: 31, column: 73, scope: !346)
!354 = !DILocation(line: 31, column: 82, scope: !346)
!355 = !DILocation(line: 31, column: 90, scope: !346)
!356 = !DILocation(line: 31, column: 88, scope: !346)
!357 = !DILocation(line: 31, column: 18, scope: !346)
!358 = !DILocation(line: 31, column: 27, scope: !346)
!359 = !DILocation(line: 31, column: 25, scope: !346)
!360 = !DILocation(line: 31, column: 39, scope: !346)
!361 = !DILocation(line: 31, column: 48, scope: !346)
!362 = !DILocation(line: 31, column: 53, scope: !346)
!363 = !DILocation(line: 31, column: 36, scope: !346)
!364 = !DILocation(line: 31, column: 9, scope: !346)
!365 = !DILocation(line: 31, column: 61, scope: !346)
!366 = !DILocation(line: 32, column: 5, scope: !346)
!367 = !DILocation(line: 29, column: 62, scope: !340)
!368 = !DILocation(line: 29, column: 5, scope: !340)
!369 = distinct !{!369, !344, !370, !87}
!370 = !DILocation(line: 32, column: 5, scope: !334)
!371 = !DILocation(line: 33, column: 1, scope: !221)
